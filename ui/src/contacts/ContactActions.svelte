<script lang="ts">
  import { call } from '../api';
  import { app } from '../app.svelte';
  import type { ContactScreen } from '../bindings';
  import { allowed } from '../remarks/actions';
  import Remarks from '../remarks/Remarks.svelte';
  import Dialog from '../shared/Dialog.svelte';
  import { t } from '../words';
  import MergeDialog from './MergeDialog.svelte';
  import NameDialog from './NameDialog.svelte';

  let { contact }: { contact: ContactScreen } = $props();
  let asking: 'rename' | 'merge' | 'delete' | null = $state(null);
  const warnings = $derived(allowed(contact, 'delete').flatMap((it) => it.warnings));
  const onclose = (): null => (asking = null);

  async function undo(): Promise<void> {
    app.toast = null;
    app.go({ view: 'contact', id: await app.change(call('undo_delete')) });
  }

  async function remove(): Promise<void> {
    const text = t('deleted', { name: contact.name.shown });
    await call('delete', { id: contact.id });
    app.go({ view: 'home' });
    app.bookVersion++;
    app.toast = { tone: 'info', text, action: { label: t('undo'), run: () => void app.do(undo) } };
  }
</script>

<div class="row">
  <button onclick={() => (asking = 'rename')}>{t('rename')}</button>
  <button onclick={() => (asking = 'merge')}>{t('merge')}</button>
  <button
    class="danger"
    onclick={() => (warnings.length > 0 ? (asking = 'delete') : app.do(remove))}
  >
    {t('delete')}
  </button>
</div>

{#if asking === 'rename'}
  <NameDialog
    title={t('rename')}
    initial={contact.name.exact}
    id={contact.id}
    save={(name) => app.change(call('rename', { id: contact.id, name }))}
    {onclose}
  />
{:else if asking === 'delete'}
  <Dialog
    title={t('delete-title', { name: contact.name.shown })}
    confirm={{ label: t('delete'), danger: true, run: remove }}
    {onclose}
  >
    <Remarks remarks={warnings} />
  </Dialog>
{:else if asking === 'merge'}
  <MergeDialog {contact} {onclose} />
{/if}
