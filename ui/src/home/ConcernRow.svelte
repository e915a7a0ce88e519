<!-- Who, what and since when, with one button for the next step. -->
<script lang="ts">
  import { app } from '../app.svelte';
  import type { ConcernRow } from '../bindings';
  import ActionButton from '../remarks/ActionButton.svelte';
  import Mark from '../remarks/Mark.svelte';
  import Account from '../shared/Account.svelte';
  import Icon from '../shared/Icon.svelte';
  import { day, say, t } from '../words';

  /** `isWanted` is for the row that a notification has led to. */
  let { row, isWanted, hasMoved }: { row: ConcernRow; isWanted: boolean; hasMoved: boolean } =
    $props();
  const id = $props.id();

  function reveal(item: HTMLElement): void {
    if (isWanted) queueMicrotask(() => item.focus());
  }
</script>

<li
  class={row.tone}
  tabindex="-1"
  aria-labelledby={id}
  aria-current={isWanted || undefined}
  {@attach reveal}
>
  <span class="toned"><Icon name={row.tone} size={20} /></span>
  <div class="stack">
    <div>
      <h2 {id}>
        {#if row.contact === null}
          <bdi>{say(row.title)}</bdi>
        {:else}
          {@const contact = row.contact}
          <button onclick={() => app.go({ view: 'contact', id: contact })}>
            <bdi>{say(row.title)}</bdi>
          </button>
        {/if}
      </h2>
      <p class="soft small">{t('concern-noticed', { date: day(row.since) })}</p>
    </div>
    {#each row.proved as { account, marks }, index (index)}
      <Account {account}>
        {#each marks as mark, index (index)}<div><Mark {mark} /></div>{/each}
      </Account>
    {/each}
    {#each row.lines as line, index (index)}<p>{say(line)}</p>{/each}
    <fieldset class="row" disabled={hasMoved}>
      <ActionButton action={row.next} />
      {#if row.dismissal}<ActionButton action={row.dismissal} />{/if}
    </fieldset>
  </div>
</li>

<style>
  li {
    display: flex;
    gap: 0.7rem;
    padding: 0.85rem 1rem;
    border-radius: 0.85rem;
    background: var(--fill);
  }

  li[aria-current] {
    box-shadow: inset 0 0 0 2px var(--tone);
  }

  fieldset {
    margin: 0;
    padding: 0;
    border: 0;
  }

  .stack {
    flex: 1;
    gap: 0.45rem;
  }

  h2 {
    color: var(--tone);
    font-size: 1rem;
  }

  h2 button {
    min-height: 0;
    padding: 0;
    border: 0;
    background: none;
    overflow-wrap: anywhere;
    text-align: start;
  }

  h2 button:hover {
    text-decoration: underline;
  }
</style>
