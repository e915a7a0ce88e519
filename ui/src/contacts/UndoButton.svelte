<!-- Undoing can end a warning, so it shows its result and asks first. -->
<script lang="ts">
  import { call } from '../api';
  import { app } from '../app.svelte';
  import type { ContactScreen, Undo } from '../bindings';
  import { allowed, type ActionOf } from '../remarks/actions';
  import Mark from '../remarks/Mark.svelte';
  import Remarks from '../remarks/Remarks.svelte';
  import Dialog from '../shared/Dialog.svelte';
  import { t } from '../words';

  let { contact }: { contact: ContactScreen } = $props();
  const [offered] = $derived(allowed(contact, 'undo'));
  let asking: ActionOf<'undo'> | null = $state.raw(null);

  async function run({ step }: Undo): Promise<void> {
    const id = contact.id;
    await app.change(call('undo', { id, step }));
    app.go({ view: 'contact', id });
  }
</script>

{#if offered}
  <button class="quiet" onclick={() => (asking = offered)}>{t('undo-last', offered.undo)}</button>
{/if}
{#if asking}
  {@const { undo, result, warnings } = asking}
  <Dialog
    title={t('undo-last', undo)}
    confirm={{ label: t('undo'), danger: true, run: () => run(undo) }}
    onclose={() => (asking = null)}
  >
    <p>{t('undo-text', undo)}</p>
    <p>{t('result-standing', { name: contact.name.shown })}<br /><Mark mark={result} /></p>
    <Remarks remarks={warnings} />
  </Dialog>
{/if}
