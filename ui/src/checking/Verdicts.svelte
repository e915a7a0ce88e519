<!-- The verdicts on a paste, what they mean for the contact, and the question that saving
     answers. -->
<script lang="ts">
  import { call } from '../api';
  import { app, type Paste } from '../app.svelte';
  import type { Aci, CheckScreen, Late, NameView, NumberView } from '../bindings';
  import ChatQuestion from '../numbers/ChatQuestion.svelte';
  import { Placing } from '../numbers/placing.svelte';
  import RecordNumberButton from '../numbers/RecordNumberButton.svelte';
  import { allowed } from '../remarks/actions';
  import Remarks from '../remarks/Remarks.svelte';
  import { Attempt } from '../shared/attempt.svelte';
  import Icon from '../shared/Icon.svelte';
  import Progress from '../shared/Progress.svelte';
  import { say, t } from '../words';
  import Finding from './Finding.svelte';

  type Props = {
    report: CheckScreen;
    number: NumberView;
    paste: Paste;
    sender: NameView | null;
    chat?: Aci;
    checkAgain: () => void;
  };
  let { report, number, paste, sender, chat, checkAgain }: Props = $props();
  const saving = new Attempt();
  const placing = new Placing(
    () => sender?.exact ?? null,
    ({ name, answer }) => call('judge_paste', { serial: report.serial, sender: name, answer }),
  );
  const screen = $derived(placing.screen);
  const ways = $derived(allowed(screen, 'save'));
  const maySave = $derived(placing.isCurrent && !saving.busy);

  function save(late?: Late): void {
    if (!sender || !late || !maySave) return;
    const placement = screen?.which_chat?.chosen ?? null;
    const asked = { serial: report.serial, name: sender.exact, placement, late };
    const askedBack = paste.has_invitation ? { invitation: paste.text, number, chat } : undefined;
    void saving.run(
      () => app.change(call('save', asked)),
      (id) => app.go({ view: 'contact', id, justSaved: true, askedBack }),
    );
  }

  async function keep(): Promise<void> {
    await app.change(call('keep', { text: paste.text }));
    app.toast = { tone: 'info', text: t('kept') };
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    save(ways[0]?.late);
  }

  /** Once the steps above are done, the answer gets the screen. */
  const isAnswered = $derived(!!screen && (!report.needs_sender || !!sender));
  function reveal(results: HTMLElement): void {
    if (isAnswered) results.closest('main')?.scrollTo(0, 0);
  }
</script>

<div class="stack results" aria-live="polite" {@attach reveal}>
  <Remarks remarks={screen?.remarks ?? []} contact={sender} />
  {#each screen?.findings ?? [] as finding, index (index)}
    <Finding {finding} contact={sender} {checkAgain} />
  {/each}
  {#if allowed(screen, 'keep').length > 0}
    <div class="row">
      <button onclick={() => app.do(keep)}><Icon name="clock" />{t('keep')}</button>
    </div>
  {/if}
</div>

{#if sender && screen?.question}
  <form class="card stack" onsubmit={submit}>
    <h2>{say(screen.question.title)}</h2>
    {#each screen.question.lines as line (line.key)}<p class="soft">{say(line)}</p>{/each}
    {#if screen.which_chat}
      <ChatQuestion question={screen.which_chat} name={sender.shown} onanswer={placing.answer} />
    {/if}
    <Progress attempt={saving} />
    <div class="row">
      {#each ways as { late, label, is_main }, index (index)}
        <button
          type={index === 0 ? 'submit' : 'button'}
          class:primary={is_main}
          disabled={!maySave}
          onclick={index === 0 ? undefined : () => save(late)}
        >
          {say(label)}
        </button>
      {:else}
        <button disabled>{t('save')}</button>
      {/each}
    </div>
  </form>
{/if}
{#each allowed(screen, 'record') as { number }, index (index)}
  <div class="row"><RecordNumberButton {number} contact={sender} {chat} /></div>
{/each}

<style>
  .results {
    scroll-margin-top: 1rem;
  }
  .card {
    gap: 0.5rem;
    padding-block: 0.8rem;
  }
  /* Two bold questions in a row would compete. */
  h2 ~ :global(fieldset legend) {
    font-weight: normal;
  }
</style>
