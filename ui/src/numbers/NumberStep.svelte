<!-- The first step of proving and of checking: the number from the user's own messenger. -->
<script lang="ts">
  import type { Kind } from '../bindings';
  import ChatStep from '../link/ChatStep.svelte';
  import Remarks from '../remarks/Remarks.svelte';
  import Icon from '../shared/Icon.svelte';
  import Note from '../shared/Note.svelte';
  import Progress from '../shared/Progress.svelte';
  import Step from '../shared/Step.svelte';
  import { explain, t } from '../words';
  import Digits from './Digits.svelte';
  import type { NumberEntry } from './number-entry.svelte';
  import NumberGuide from './NumberGuide.svelte';
  import TypedNumber from './TypedNumber.svelte';

  let { entry, task }: { entry: NumberEntry; task: 'prove' | 'check' } = $props();
  const KINDS: Kind[] = ['signal', 'whatsapp', 'telegram', 'viber', 'key', 'text'];
  let typing = $state(false);
  let text = $state('');
  const words = $derived({ kind: entry.kind, task });
  const hasTwelveGroups = $derived(entry.kind === 'signal' || entry.kind === 'whatsapp');
</script>

{#if entry.isLinked}
  <ChatStep {entry} />
{:else}
  <Step number={task === 'check' ? 2 : 1} title={t('number-title', words)} done={!!entry.number}>
    {#snippet actions()}
      {#if entry.number}
        <button class="quiet" onclick={() => entry.choose(null)}>{t('number-change')}</button>
      {:else}
        <select
          aria-label={t('kind-label')}
          bind:value={() => entry.kind, (kind) => entry.choose(null, kind)}
        >
          {#each KINDS as kind (kind)}<option value={kind}>{t('kind', { kind })}</option>{/each}
        </select>
      {/if}
    {/snippet}
    {#if entry.chosen}
      <Digits number={entry.chosen.number} />
      <p class="soft small">
        {#if entry.outcome?.holder}
          <strong>{t('number-recognised', { name: entry.outcome.holder.shown })}</strong>
        {/if}
        {t('number-reminder', words)}
      </p>
      <Remarks remarks={entry.outcome?.remarks ?? []} role="alert" />
    {:else if entry.question}
      <div role="alert">
        <Note tone="info" title={t('number-which')}>
          {#if entry.question.doubt}<p>{explain(entry.question.doubt)}</p>{/if}
        </Note>
      </div>
      <ul class="list ruled">
        {#each entry.question.candidates as candidate, index (index)}
          <li class="stack">
            <Digits number={candidate.number} />
            <div class="row">
              <button onclick={() => entry.choose(candidate)}>
                {t('kind-number', candidate.number.number)}
              </button>
            </div>
          </li>
        {/each}
      </ul>
    {:else}
      <p class="soft">{t('number-how', words)} {t('number-reminder', words)}</p>
      {#if entry.kind !== 'text'}
        <div class="row">
          <button onclick={() => entry.read({ from: 'clipboard' })}>
            <Icon name="paste" />{t('number-paste')}
          </button>
          {#if entry.kind === 'signal'}
            <button onclick={() => entry.read({ from: 'file' })}>
              <Icon name="image" />{t('number-open')}
            </button>
          {/if}
          <button aria-expanded={typing} onclick={() => (typing = !typing)}>
            {t('number-type')}
          </button>
        </div>
      {/if}
      {#if typing && hasTwelveGroups}
        <TypedNumber oncomplete={(typed) => entry.read({ from: 'text', text: typed })} />
      {:else if typing || entry.kind === 'text'}
        <textarea rows="3" aria-label={t('kind-number', words)} bind:value={text}></textarea>
        <div class="row">
          <button onclick={() => entry.read({ from: 'text', text })}>{t('number-use')}</button>
        </div>
      {/if}
      {#if entry.kind === 'signal'}<NumberGuide />{/if}
    {/if}
    <Progress attempt={entry.reading} />
  </Step>
{/if}

<style>
  select {
    flex: 1 1 7rem;
    width: auto;
    min-width: 0;
    max-width: max-content;
    min-height: 2rem;
    padding-block: 0;
  }
</style>
