<!-- Shows what a merge would give before it is made. -->
<script lang="ts">
  import { call } from '../api';
  import { app } from '../app.svelte';
  import type { ContactScreen, NameView } from '../bindings';
  import Remarks from '../remarks/Remarks.svelte';
  import Dialog from '../shared/Dialog.svelte';
  import { loaded } from '../shared/loaded.svelte';
  import { t } from '../words';
  import ContactPicker from './ContactPicker.svelte';

  let { contact, onclose }: { contact: ContactScreen; onclose: () => void } = $props();
  let other: NameView | null = $state.raw(null);
  const ahead = loaded(() => {
    const name = other;
    return (
      name &&
      call('judge_merge', { kept: contact.id, other: name.exact }).then((preview) => ({
        name,
        preview,
      }))
    );
  });
  const preview = $derived(ahead.value?.name === other ? ahead.value?.preview : undefined);

  async function run(): Promise<void> {
    const [kept, name] = [contact.id, other?.exact ?? ''];
    await call('merge', { kept, other: name });
    app.go({ view: 'contact', id: kept });
    app.bookVersion++;
  }
</script>

<Dialog
  title={t('merge-title', { name: contact.name.shown })}
  confirm={{
    label: t('merge'),
    disabled: !preview,
    danger: preview?.is_alarming,
    run,
  }}
  {onclose}
>
  <ContactPicker label={t('merge-other')} except={contact.id} bind:chosen={other} />
  {#if preview}<Remarks remarks={[preview.remark]} role="status" />{/if}
  <p class="soft">{t('merge-text')}</p>
</Dialog>
