<!-- The user's Signal groups, and their teams. -->
<script lang="ts">
  import { call } from '../api';
  import { app } from '../app.svelte';
  import Mark from '../remarks/Mark.svelte';
  import Remarks from '../remarks/Remarks.svelte';
  import { loaded } from '../shared/loaded.svelte';
  import Page from '../shared/Page.svelte';
  import Teams from '../team/Teams.svelte';
  import { t } from '../words';

  const isLinked = $derived(!!app.link);
  const found = loaded(() => (isLinked ? call('groups').then((rows) => ({ rows })) : null));
  const rows = $derived(found.value?.rows);
</script>

<Page title={t('groups')}>
  <Remarks remarks={app.link?.remarks ?? []} />
  <section class="card stack">
    <h2>{t('groups-title')}</h2>
    {#if !isLinked}
      <p class="soft">{t('groups-need-link')}</p>
      {#if !app.practice}
        <div class="row">
          <button onclick={() => app.go({ view: 'link' })}>{t('link-offer')}</button>
        </div>
      {/if}
    {:else if rows === null}
      <p>{t('groups-consent')}</p>
      <div class="row">
        <button class="primary" onclick={() => app.do(() => app.change(call('agree_to_groups')))}>
          {t('groups-agree')}
        </button>
      </div>
    {:else if rows?.length === 0}
      <p class="soft">{t('groups-none')}</p>
    {:else if rows}
      <ul class="list ruled">
        {#each rows as { id, name, mark, is_followed } (id)}
          <li>
            <button class="pick" onclick={() => app.go({ view: 'group', id })}>
              <bdi>{name || t('group-unnamed')}</bdi>
              {#if is_followed}<span class="soft small">{t('group-followed')}</span>{/if}
              <span class="mark"><Mark {mark} /></span>
            </button>
          </li>
        {/each}
      </ul>
    {/if}
  </section>
  {#if !app.practice}<Teams />{/if}
</Page>

<style>
  span {
    font-weight: 400;
  }

  .mark {
    margin-inline-start: auto;
  }
</style>
