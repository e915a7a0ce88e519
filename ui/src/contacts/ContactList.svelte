<script lang="ts">
  import { call } from '../api';
  import { app } from '../app.svelte';
  import type { ListRow, Standing } from '../bindings';
  import Mark from '../remarks/Mark.svelte';
  import Icon from '../shared/Icon.svelte';
  import { loaded } from '../shared/loaded.svelte';
  import { say, t } from '../words';
  import { pageLength, takeFirstRows } from './first-rows';
  import NameDialog from './NameDialog.svelte';

  const PAGE = pageLength();
  const STANDINGS: Standing[] = [
    'unproven',
    'confirmed',
    'partly-confirmed',
    'key-changed',
    'different-accounts',
  ];
  let query = $state('');
  let standing: Standing | null = $state(null);
  let limit = $derived.by(() => {
    void [query, standing];
    return PAGE;
  });
  const list = loaded(() => call('contacts', { query, standing, limit }), takeFirstRows());
  const found = $derived(list.value?.rows ?? []);
  /** Building a row costs twice as much as changing it, so a screenful stays, hidden if spare. */
  let built: ListRow[] = [];
  const rows = $derived.by(() => {
    built = [...found, ...built.slice(found.length, PAGE)];
    return built;
  });
  let newName: string | null = $state(null);

  const initials = (name: string): string =>
    name
      .split(' ', 2)
      .map((word) => word.match(/^\p{L}/u)?.[0] ?? '')
      .join('')
      .toUpperCase();

  function onScroll({ currentTarget: box }: { currentTarget: HTMLElement }): void {
    const isNearEnd = box.scrollHeight - box.scrollTop < 2 * box.clientHeight;
    if (isNearEnd && list.value?.has_more && list.value.rows.length === limit) limit *= 2;
  }

  async function add(name: string): Promise<void> {
    app.go({ view: 'contact', id: await app.change(call('add_contact', { name })) });
  }
</script>

<div class="tools">
  <input
    type="search"
    aria-label={t('search')}
    placeholder={t('search')}
    data-short
    bind:value={query}
  />
  <button
    class="quiet"
    aria-label={t('contact-add')}
    title={t('contact-add')}
    onclick={() => (newName = query)}
  >
    <Icon name="plus" />
  </button>
  <select class="small" aria-label={t('filter')} bind:value={standing}>
    <option value={null}>{t('filter-all')}</option>
    {#each STANDINGS as value (value)}
      <option {value}>
        {t('standing', { standing: value })}
      </option>
    {/each}
  </select>
</div>
<div class="scroll" onscroll={onScroll}>
  <ul class="list" aria-label={t('contacts')}>
    {#each rows as row, index (index)}
      <li class:spare={index >= found.length}>
        <button
          aria-current={app.route.view === 'contact' && app.route.id === row.id}
          onclick={() => app.go({ view: 'contact', id: row.id })}
        >
          <span class="initial" aria-hidden="true" data-letters={initials(row.name.shown)}></span>
          <bdi>{row.name.shown}</bdi>
          <Mark mark={row.mark} />
          {#if row.caveat}<span class="soft small">{say(row.caveat)}</span>{/if}
        </button>
      </li>
    {/each}
  </ul>
  {#if list.value?.has_more}
    <button class="quiet" onclick={() => (limit *= 2)}>
      {t('contacts-more')}
    </button>
  {/if}
  {#if list.value?.rows.length === 0}
    <p class="soft small">
      {t(query || standing ? 'contacts-none-found' : 'contacts-empty')}
    </p>
  {/if}
</div>

{#if newName !== null}
  <NameDialog
    title={t('contact-add')}
    initial={newName}
    save={add}
    onclose={() => (newName = null)}
  />
{/if}

<style>
  .tools {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 0.2rem;
    padding: 0.15rem 0.6rem 0;
  }
  .tools input {
    min-height: 2.1rem;
    appearance: none;
  }
  .tools select {
    grid-column: 1 / -1;
    min-height: 1.9rem;
    padding-block: 0;
    border-color: transparent;
    background-color: transparent;
    color: var(--soft);
  }
  .scroll {
    flex: 1;
    overflow-y: auto;
    padding: 0.25rem 0.45rem;
  }
  .spare {
    height: 0;
    overflow: hidden;
    visibility: hidden;
  }
  li button {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0;
    width: 100%;
    padding: 0.45rem 0.6rem;
    border: 0;
    background: none;
    font-weight: 400;
    text-align: left;
  }
  li button:hover,
  li button[aria-current='true'] {
    background: var(--hover);
  }
  li button[aria-current='true'] {
    box-shadow: inset 3px 0 var(--accent);
  }
  .initial {
    display: none;
  }
  .initial::before {
    content: attr(data-letters);
  }
  @media (min-width: 900px) {
    li button {
      grid-template-columns: auto minmax(0, 1fr);
      column-gap: 0.6rem;
    }
    .initial {
      display: grid;
      grid-row: span 3;
      place-items: center;
      width: 2.3rem;
      height: 2.3rem;
      border-radius: 50%;
      background: var(--line);
      color: var(--soft);
      font-size: 0.85rem;
      font-weight: 600;
    }
  }
  bdi {
    overflow: hidden;
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  p {
    padding: 0.75rem 0.6rem;
  }
</style>
