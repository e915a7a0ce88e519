<!-- Makes an invitation to go with a proof. -->
<script lang="ts">
  import { call } from '../api';
  import { t } from '../words';
  import InviteChoices from './InviteChoices.svelte';
  import { Inviting } from './inviting.svelte';

  let { text = $bindable() }: { text: string } = $props();
  const inviting = new Inviting();
  const create = (): void =>
    inviting.create(async (providers) => (text = await call('invite', providers)));
</script>

{#if !text}
  <div class="stack">
    <InviteChoices {inviting} />
    <div class="row">
      <button disabled={!inviting.isReady} onclick={create}>{t('invite-create')}</button>
    </div>
  </div>
{/if}
