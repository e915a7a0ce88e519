<!-- Chooses one of Signal's chats. -->
<script lang="ts">
  import { call } from '../api';
  import type { Aci } from '../bindings';
  import Icon from '../shared/Icon.svelte';
  import { loaded } from '../shared/loaded.svelte';
  import { t } from '../words';

  const SHOWN = 5;
  let { onchoose, copies }: { onchoose: (chat: Aci) => void; copies?: boolean } = $props();
  let query = $state('');
  const found = loaded(() => call('signal_chats', { query, limit: SHOWN }));
</script>

<input
  type="search"
  aria-label={t('chat-search')}
  placeholder={t('chat-search')}
  data-short
  bind:value={query}
/>
<ul class="list">
  {#each found.value ?? [] as row (row.aci)}
    {@const contact = row.contact?.shown}
    <li>
      <button type="button" class="pick" onclick={() => onchoose(row.aci)}>
        <bdi>{row.name}</bdi>
        <span class="soft small">
          {[row.phone !== row.name && row.phone, contact && t('chat-is-contact', { name: contact })]
            .filter(Boolean)
            .join(' · ')}
        </span>
        {#if copies}<Icon name="copy" />{/if}
      </button>
    </li>
  {/each}
</ul>
{#if found.value?.length === 0}<p class="soft small">{t('chat-none-found')}</p>{/if}

<style>
  input {
    appearance: none;
  }
  span {
    margin-inline-start: auto;
    font-weight: 400;
  }
</style>
