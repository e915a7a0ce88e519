<script lang="ts">
  import type { ContactScreen, Moment } from '../bindings';
  import { moment, nameOf, t } from '../words';
  import MomentDetails from './MomentDetails.svelte';
  import UndoButton from './UndoButton.svelte';

  let { contact }: { contact: ContactScreen } = $props();

  function title({ what, whose, name, number }: Moment): string {
    return whose
      ? t('key-change', { whose, name: contact.name.shown })
      : t('moment', { what, name, kind: number?.number.kind });
  }
</script>

<section class="card stack">
  <div class="row heading">
    <h2>{t('timeline')}</h2>
    <UndoButton {contact} />
  </div>
  <ol class="list">
    {#each contact.timeline as item (item.entry + item.what)}
      <li>
        <p class="soft small">
          {moment(item.at)}{#if item.is_undone}&nbsp;· {t('moment-undone')}{/if}
        </p>
        <p class:undone={item.is_undone}><strong>{title(item)}</strong></p>
        {#each item.accounts as account, index (index)}<p>{nameOf(account)}</p>{/each}
        {#if item.number}<MomentDetails id={contact.id} {item} number={item.number} />{/if}
      </li>
    {/each}
  </ol>
  {#if contact.timeline.length === 0}<p class="soft">{t('timeline-empty')}</p>{/if}
</section>

<style>
  .heading {
    justify-content: space-between;
  }
  .undone {
    color: var(--soft);
    text-decoration: line-through;
  }
  li {
    position: relative;
    margin-left: 0.3rem;
    padding: 0 0 0.9rem 1.1rem;
    border-left: 2px solid var(--line);
  }
  li:last-child {
    padding-bottom: 0;
    border-color: transparent;
  }
  li::before {
    content: '';
    position: absolute;
    top: 0.35rem;
    left: -0.38rem;
    width: 0.62rem;
    height: 0.62rem;
    border-radius: 50%;
    background: var(--edge);
  }
</style>
