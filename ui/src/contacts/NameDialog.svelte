<!-- Asks for a contact's name, and points out those like it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { call } from '../api';
  import Remarks from '../remarks/Remarks.svelte';
  import Dialog from '../shared/Dialog.svelte';
  import { loaded } from '../shared/loaded.svelte';
  import { t } from '../words';

  type Props = {
    title: string;
    initial: string;
    id?: number;
    save: (name: string) => Promise<unknown>;
    onclose: () => void;
  };
  let { title, initial, id, save, onclose }: Props = $props();
  let name = $state(untrack(() => initial));
  const found = loaded(() => {
    const asked = name;
    // Saving reports a name that will not do.
    return asked.trim()
      ? call('judge_name', { name: asked, except: id ?? null })
          .catch(() => null)
          .then((remark) => ({ asked, remarks: remark ? [remark] : [] }))
      : null;
  });
</script>

<Dialog
  {title}
  confirm={{ label: t('save'), run: () => save(name), disabled: found.value?.asked !== name }}
  {onclose}
>
  <label class="field"><span>{t('contact-name')}</span><input bind:value={name} /></label>
  <Remarks remarks={found.value?.remarks ?? []} role="alert" />
</Dialog>
