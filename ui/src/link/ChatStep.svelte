<!-- Takes the place of the number step while there is a link. -->
<script lang="ts">
  import { app } from '../app.svelte';
  import type { NumberEntry } from '../numbers/number-entry.svelte';
  import Digits from '../numbers/Digits.svelte';
  import Remarks from '../remarks/Remarks.svelte';
  import Progress from '../shared/Progress.svelte';
  import Step from '../shared/Step.svelte';
  import { t } from '../words';
  import ChatPicker from './ChatPicker.svelte';

  let { entry, isOptional = false }: { entry: NumberEntry; isOptional?: boolean } = $props();
</script>

<Step number={1} title={t('chat-step')} done={!!entry.chat}>
  {#snippet actions()}
    {#if entry.chat}
      <button class="quiet" onclick={() => entry.choose(null)}>{t('number-change')}</button>
    {:else if !isOptional}
      <button class="quiet" onclick={() => (entry.isByHand = true)}>{t('chat-by-hand')}</button>
    {/if}
  {/snippet}
  {#if entry.chat}
    {@const { row, number, remarks } = entry.chat}
    <p>
      <strong><bdi>{row.contact?.shown ?? row.name}</bdi></strong>
      <span class="soft">{row.phone ?? ''}</span>
    </p>
    {#if !row.contact}<p class="soft small">{t('chat-name-theirs')}</p>{/if}
    <Remarks {remarks} />
    <details class="small">
      <summary>{t('number-title', number.number)}</summary>
      <Digits {number} />
    </details>
    <Remarks remarks={entry.outcome?.remarks ?? []} role="alert" />
  {:else if !app.link?.problem}
    <ChatPicker onchoose={(chat) => entry.chooseChat(chat)} />
  {/if}
  <Remarks remarks={app.link?.remarks ?? []} role="status" />
  {#if !app.link?.problem}<Progress attempt={entry.reading} />{/if}
</Step>
