<script lang="ts">
  import { untrack } from 'svelte';
  import type { About } from '../app.svelte';
  import type { Asked } from '../bindings';
  import Remarks from '../remarks/Remarks.svelte';
  import CopyButton from '../shared/CopyButton.svelte';
  import Note from '../shared/Note.svelte';
  import Page from '../shared/Page.svelte';
  import { t } from '../words';
  import AskForm from './AskForm.svelte';
  import QrButton from './QrButton.svelte';

  let { about }: { about: About & { asked?: Asked } } = $props();
  let asked = $state.raw(untrack(() => about.asked));
  const contact = $derived(asked?.contact ?? about.contact);
</script>

<Page title={about.contact ? t('ask-contact', { name: about.contact.shown }) : t('ask')}>
  {#if asked}
    {@const { text } = asked}
    <Remarks remarks={asked.remarks} />
    <div role="status">
      <Note
        tone="info"
        icon="copy"
        title={contact ? t('ask-copied', { name: contact.shown }) : t('alert-copied')}
      />
    </div>
    <details class="small">
      <summary>{t('ask-message')}</summary>
      <div class="message">
        {#each text.split('\n') as line (line)}
          <p class:block={line.startsWith('soapstone-')}>{line}</p>
        {/each}
      </div>
    </details>
    <div class="row">
      <CopyButton label={t('invite-copy')} what={text} />
      {#if text.includes('soapstone-invite-')}<QrButton {text} />{/if}
    </div>
  {:else}
    <AskForm {about} onasked={(result) => (asked = result)} />
  {/if}
</Page>

<style>
  .message {
    padding: 0.7rem 0.9rem;
    border-radius: 0.85rem;
    background: var(--side);
  }

  .block {
    color: var(--soft);
    word-break: break-all;
  }
</style>
