<!-- Ends a concern on the user's word, after any warning. -->
<script lang="ts">
  import { call } from '../api';
  import { app } from '../app.svelte';
  import Dialog from '../shared/Dialog.svelte';
  import Note from '../shared/Note.svelte';
  import { say, t } from '../words';
  import type { ActionOf } from './actions';

  let { action }: { action: ActionOf<'dismiss'> } = $props();
  let isAsking = $state(false);
  const run = (): Promise<unknown> => app.change(call('dismiss', { id: action.id }));
</script>

<button
  type="button"
  class="quiet"
  onclick={() => (action.warnings.length > 0 ? (isAsking = true) : app.do(run))}
>
  {say(action.label)}
</button>
{#if isAsking}
  <Dialog
    title={t('takeover-end-title')}
    confirm={{ label: t('takeover-end'), danger: true, run }}
    onclose={() => (isAsking = false)}
  >
    {#each action.warnings as { tone, lines }, index (index)}
      <Note {tone}><p>{lines.map(say).join(' ')}</p></Note>
    {/each}
  </Dialog>
{/if}
