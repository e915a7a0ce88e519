<!-- The first screen: what needs the user, the worst first. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { app } from '../app.svelte';
  import type { HomeScreen } from '../bindings';
  import Later from '../shared/Later.svelte';
  import Note from '../shared/Note.svelte';
  import Page from '../shared/Page.svelte';
  import { say, t } from '../words';
  import ConcernRow from './ConcernRow.svelte';

  let { home, concern }: { home: HomeScreen; concern?: string } = $props();
  const step = $derived(app.practice ? null : home.newcomer);

  /** A row that has just slid under the pointer must not take a click that was meant for another. */
  const order = $derived(home.rows.map((row) => row.id).join(' '));
  let settled = $state.raw(untrack(() => order.split(' ')));
  $effect(() => {
    const ids = order.split(' ');
    const timer = setTimeout(() => (settled = ids), 700);
    return () => clearTimeout(timer);
  });

  function showMore(): void {
    app.homeLength *= 4;
    app.bookVersion++;
  }
</script>

{#if step}
  <Later load={() => import('./Newcomer.svelte')} props={{ step }} />
{:else}
  <Page title={t(home.is_calm ? 'attention-none' : 'attention')} lead={say(home.freshness)}>
    {#if home.unwatched}<p class="soft">{say(home.unwatched)}</p>{/if}
    {#if home.rows.length > 0}
      <ul class="list stack">
        {#each home.rows as row, at (row.id)}<ConcernRow
            {row}
            isWanted={row.id === concern}
            hasMoved={settled[at] !== row.id}
          />{/each}
      </ul>
    {/if}
    {#if home.count > home.rows.length}
      <div class="row">
        <button onclick={showMore}>
          {t('attention-more', { count: home.count - home.rows.length })}
        </button>
      </div>
    {/if}
    {#if app.practice}
      <section class="card stack">
        <h2>{t('practice')}</h2>
        <p class="soft">{t('practice-lead')}</p>
        <ol class="stack">
          {#each ['check', 'prove', 'stories', 'link'] as part (part)}
            <li>{t(`practice-step-${part}`)}</li>
          {/each}
        </ol>
      </section>
    {:else if home.offers_recovery && home.is_calm}
      <Note tone="plain" icon="key">
        <p>{t('recovery-offer')}</p>
        <div class="row">
          <Later
            load={() => import('../settings/SetPassphrase.svelte')}
            props={{ label: t('recovery-set') }}
          />
        </div>
      </Note>
    {/if}
  </Page>
{/if}

<style>
  ol {
    padding-left: 1.3rem;
  }
</style>
