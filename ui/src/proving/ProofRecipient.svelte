<!-- Which chat a proof is for. Sent in any other, it is rejected. -->
<script lang="ts">
  import type { NameView, NumberView } from '../bindings';
  import Digits from '../numbers/Digits.svelte';
  import { t } from '../words';

  let { number, recipient }: { number: NumberView; recipient: NameView | null } = $props();
  const isChat = $derived(!['key', 'text'].includes(number.number.kind));
</script>

<section class="card stack">
  <h2>
    {recipient && isChat
      ? t('run-for-contact', { name: recipient.shown })
      : t('run-for-number', number.number)}
  </h2>
  {#if recipient && isChat}
    <details class="small">
      <summary>{t('number-title', number.number)}</summary>
      <Digits {number} />
    </details>
  {:else}
    <Digits {number} />
  {/if}
</section>

<style>
  section {
    gap: 0.35rem;
  }
</style>
