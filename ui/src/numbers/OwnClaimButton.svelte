<!-- The user's word that a number is from their own Signal. It is always asked twice. -->
<script lang="ts">
  import { call } from '../api';
  import { app } from '../app.svelte';
  import type { ActionOf } from '../remarks/actions';
  import Dialog from '../shared/Dialog.svelte';
  import { t } from '../words';

  let { action }: { action: ActionOf<'claim-own'> } = $props();
  const { claim, number, screen_half, contact } = $derived(action);
  let isAsking = $state(false);
  const run = (): Promise<unknown> =>
    app.change(call('claim_own', { claim, number, screen_half, contact }));
</script>

<button type="button" onclick={() => (isAsking = true)}>{t(`own-${claim}`)}</button>
{#if isAsking}
  <Dialog
    title={t(`own-${claim}-title`)}
    confirm={{ label: t(`own-${claim}-confirm`), run }}
    onclose={() => (isAsking = false)}
  >
    <p>{t(`own-${claim}-text`)}</p>
  </Dialog>
{/if}
