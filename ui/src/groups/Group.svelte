<!-- One group: whether it is confirmed, the proofs that wait there, and its members. -->
<script lang="ts">
  import { call } from '../api';
  import { app } from '../app.svelte';
  import ActionButton from '../remarks/ActionButton.svelte';
  import Mark from '../remarks/Mark.svelte';
  import Remarks from '../remarks/Remarks.svelte';
  import CopyButton from '../shared/CopyButton.svelte';
  import { loaded } from '../shared/loaded.svelte';
  import Page from '../shared/Page.svelte';
  import { t } from '../words';
  import Review from './Review.svelte';

  let { id }: { id: string } = $props();
  let limit = $state(100);
  const found = loaded(() => call('group', { id, limit }));

  async function ask(): Promise<void> {
    const asked = await app.change(call('ask_group', { id, ids: [], issuers: [] }));
    if (!asked) return app.go({ view: 'ask', group: id });
    await call('copy', { text: asked.text });
    app.toast = { tone: 'info', text: t('alert-copied') };
  }

  function follow({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    void app.do(() => app.change(call('follow_group', { id, on: currentTarget.checked })));
  }
</script>

{#if found.value}
  {@const group = found.value}
  <Page title={group.name || t('group-unnamed')}>
    <Remarks remarks={group.remarks} />
    {#if group.actions.length > 0}
      <div class="row">
        {#each group.actions as action, index (index)}
          {#if action.type !== 'ask'}
            <ActionButton {action} />
          {:else if !app.practice}
            <CopyButton label={t('group-ask')} what={ask} />
          {/if}
        {/each}
      </div>
    {/if}
    <label class="choice">
      <input type="checkbox" checked={group.is_followed} onchange={follow} />{t('group-follow')}
    </label>
    <Review {id} />
    <section class="card stack">
      <h2>{t('group-members')}</h2>
      <ul class="list ruled">
        {#each group.members as { id, name, contact, mark } (id)}
          <li class="spread">
            {#if contact === null}
              <bdi>{name}</bdi>
            {:else}
              <button onclick={() => app.go({ view: 'contact', id: contact })}>
                <bdi>{name}</bdi>
              </button>
            {/if}
            <Mark {mark} />
          </li>
        {/each}
      </ul>
      {#if group.count > group.members.length}
        <div class="row">
          <button onclick={() => (limit *= 10)}>
            {t('attention-more', { count: group.count - group.members.length })}
          </button>
        </div>
      {/if}
    </section>
  </Page>
{/if}

<style>
  li {
    flex-wrap: wrap;
    overflow-wrap: anywhere;
  }

  li button {
    flex: initial;
    min-height: 0;
    padding: 0;
    border: 0;
    background: none;
    text-align: start;
  }

  li button:hover {
    text-decoration: underline;
  }
</style>
