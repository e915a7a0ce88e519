<!-- A contact's stored number, to compare with the one in the messenger. -->
<script lang="ts">
  import { call } from '../api';
  import { app } from '../app.svelte';
  import type { ChatOutcome, Comparison, ContactScreen, Decision, Judged } from '../bindings';
  import Digits from '../numbers/Digits.svelte';
  import Mark from '../remarks/Mark.svelte';
  import Remarks from '../remarks/Remarks.svelte';
  import { Attempt } from '../shared/attempt.svelte';
  import CopyButton from '../shared/CopyButton.svelte';
  import Dialog from '../shared/Dialog.svelte';
  import Icon from '../shared/Icon.svelte';
  import Progress from '../shared/Progress.svelte';
  import { day, say, t } from '../words';

  let { contact, chat }: { contact: ContactScreen; chat: ChatOutcome } = $props();
  const number = $derived(chat.number);
  let isDropping = $state(false);
  const comparing = new Attempt();
  let comparison: Judged<Comparison> | null = $state.raw(null);

  const decide = (decision: Decision): Promise<unknown> =>
    app.change(call('decide', { id: contact.id, decision }));

  function compare(): void {
    comparison = null;
    void comparing.run(
      () => call('compare', { stored: number.number }),
      (result) => (comparison = result),
    );
  }
</script>

<section class="card stack">
  <div class="spread">
    <h2>{t('kind-number', number.number)}</h2>
    {#if chat.removal}
      <button class="quiet" onclick={() => (isDropping = true)}>
        {t('remove')}
      </button>
    {/if}
  </div>
  {#if chat.mark}<Mark mark={chat.mark} />{/if}
  {#if chat.doubt}<p class="soft small">{say(chat.doubt)}</p>{/if}
  <Digits {number} />
  <label class="choice">
    <input
      type="checkbox"
      checked={!!chat.compared_at}
      onchange={(event) =>
        app.do(() =>
          decide({
            type: event.currentTarget.checked ? 'compared' : 'not-compared',
            number: number.number,
          }),
        )}
    />
    {chat.compared_at ? t('compared-on', { date: day(chat.compared_at) }) : t('compared')}
  </label>
  <div class="row">
    <button onclick={compare}><Icon name="paste" />{t('compare')}</button>
    <CopyButton
      label={t('copy-number')}
      what={() => call('copy_number', { number: number.number })}
    />
  </div>
  <Progress attempt={comparing} />
  {#if comparison}
    {@const { remarks, pasted, differs } = comparison}
    <Remarks {remarks} role="status" contact={contact.name}>
      {#snippet first()}{#if differs.includes(true)}<Digits
            number={pasted}
            {differs}
          />{/if}{/snippet}
    </Remarks>
  {/if}
</section>

{#if isDropping && chat.removal?.type === 'decide'}
  {@const { decision, warnings } = chat.removal}
  <Dialog
    title={t('line-drop-title', { line: t('kind-number', number.number) })}
    confirm={{
      label: t('remove'),
      danger: true,
      run: () => decide(decision),
    }}
    onclose={() => (isDropping = false)}
  >
    <Digits {number} />
    <p>{t('line-drop-text')}</p>
    <Remarks remarks={warnings} />
  </Dialog>
{/if}
