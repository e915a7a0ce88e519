<script lang="ts">
  import { call } from '../api';
  import { app } from '../app.svelte';
  import type { AccountOutcome, ContactScreen } from '../bindings';
  import { allowed, type ActionOf } from '../remarks/actions';
  import Mark from '../remarks/Mark.svelte';
  import Remarks from '../remarks/Remarks.svelte';
  import Account from '../shared/Account.svelte';
  import Dialog from '../shared/Dialog.svelte';
  import { day, nameOf, t } from '../words';

  let { contact }: { contact: ContactScreen } = $props();
  let deciding: { row: AccountOutcome; action: ActionOf<'decide'> } | null = $state.raw(null);
</script>

<section class="card stack">
  <h2>{t('contact-accounts')}</h2>
  <ul class="list ruled">
    {#each contact.accounts as row, index (index)}
      <li class="spread">
        <Account account={row.account}>
          <p><Mark mark={row.state} /></p>
          {#if row.last_proved_at !== null}
            <p class="soft small">{t('account-last-seen', { date: day(row.last_proved_at) })}</p>
          {/if}
          {#each row.marks as mark, index (index)}<p><Mark {mark} /></p>{/each}
        </Account>
        <div class="choices">
          {#each allowed(row, 'decide') as action (action.decision.type)}
            {@const choice = t(`account-${action.decision.type}`)}
            <button
              class="quiet"
              aria-label="{choice}: {nameOf(row.account)}"
              onclick={() => (deciding = { row, action })}
            >
              {choice}
            </button>
          {/each}
        </div>
      </li>
    {/each}
  </ul>
</section>

{#if deciding}
  {@const { decision, warnings } = deciding.action}
  <Dialog
    title={t(`account-${decision.type}-title`, { account: nameOf(deciding.row.account) })}
    confirm={{
      label: t(`account-${decision.type}`),
      danger: true,
      run: () => app.change(call('decide', { id: contact.id, decision })),
    }}
    onclose={() => (deciding = null)}
  >
    <Remarks remarks={warnings} />
  </Dialog>
{/if}

<style>
  .choices {
    display: grid;
    flex: none;
    justify-items: end;
  }
</style>
