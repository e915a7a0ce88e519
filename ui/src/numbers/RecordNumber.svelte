<!-- Asks before a number that no proof supports goes into the book. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { call } from '../api';
  import { app } from '../app.svelte';
  import type { Aci, NameView, NumberView } from '../bindings';
  import ContactPicker from '../contacts/ContactPicker.svelte';
  import { allowed } from '../remarks/actions';
  import Remarks from '../remarks/Remarks.svelte';
  import Dialog from '../shared/Dialog.svelte';
  import { t } from '../words';
  import ChatQuestion from './ChatQuestion.svelte';
  import Digits from './Digits.svelte';
  import { Placing } from './placing.svelte';

  type Props = { number: NumberView; contact?: NameView | null; linked?: Aci; onclose: () => void };
  let { number, contact, linked, onclose }: Props = $props();
  const action = $derived(linked ? 'watch-chat' : 'record-number');
  let name = $state.raw(untrack(() => contact ?? null));
  const placing = new Placing(
    () => name?.exact ?? null,
    ({ name, answer }) =>
      name ? call('judge_filing', { name, number: number.number, answer }) : null,
  );
  const mayRecord = $derived(placing.isCurrent && allowed(placing.screen, 'record').length > 0);

  async function run(): Promise<void> {
    const placement = placing.screen?.which_chat.chosen;
    if (!name || !placement) return;
    const id = await app.change(
      call('file_number', {
        name: name.exact,
        number: number.number,
        placement,
        chat: linked ?? null,
      }),
    );
    if (app.route.view !== 'prove') app.go({ view: 'contact', id, justRecorded: true });
  }
</script>

<Dialog title={t(action)} confirm={{ label: t(action), run, disabled: !mayRecord }} {onclose}>
  <p>{t(`${action}-text`)}</p>
  <Digits {number} />
  <ContactPicker label={t('record-number-for')} bind:chosen={name} />
  {#if name && placing.screen}
    <Remarks remarks={placing.screen.remarks} />
    <ChatQuestion
      question={placing.screen.which_chat}
      name={name.shown}
      onanswer={placing.answer}
    />
  {/if}
</Dialog>
