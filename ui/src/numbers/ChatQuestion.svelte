<!-- Asks whether a new number is a key change or a further chat. -->
<script lang="ts">
  import type { ChatQuestion, Placement } from '../bindings';
  import Mark from '../remarks/Mark.svelte';
  import { t } from '../words';

  type Props = { question: ChatQuestion; name: string; onanswer: (answer: Placement) => void };
  let { question, name, onanswer }: Props = $props();
  const group = $props.id();
  const { options, chosen } = $derived(question);
</script>

{#snippet answer(value: Placement)}
  <input
    type="radio"
    name={group}
    checked={JSON.stringify(chosen) === JSON.stringify(value)}
    onchange={() => onanswer(value)}
  />
{/snippet}

{#if options.length > 0}
  <fieldset class="stack">
    <legend>{t('chat-question', { name })}</legend>
    {#each options as { number, mark, placement } (number.number.value)}
      <label class="choice">
        {@render answer(placement)}
        <span>
          {t('chat-replaces', { count: options.length })}
          {#if options.length > 1}
            <br /><code class="soft">{number.groups.join(' ')}</code><br /><Mark {mark} />
          {/if}
        </span>
      </label>
    {/each}
    <label class="choice">{@render answer({ type: 'new-chat' })}{t('chat-further')}</label>
  </fieldset>
{/if}

<style>
  fieldset {
    gap: 0.35rem;
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    margin-bottom: 0.35rem;
    padding: 0;
    font-weight: 600;
  }
</style>
