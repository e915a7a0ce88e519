<script lang="ts">
  import { untrack } from 'svelte';
  import { call } from '../api';
  import { app, type About } from '../app.svelte';
  import ChatStep from '../link/ChatStep.svelte';
  import { NumberEntry } from '../numbers/number-entry.svelte';
  import CopyButton from '../shared/CopyButton.svelte';
  import Icon from '../shared/Icon.svelte';
  import Page from '../shared/Page.svelte';
  import { t } from '../words';
  import InviteForm from './InviteForm.svelte';
  import QrButton from './QrButton.svelte';

  let { about }: { about: About } = $props();
  let text = $state('');
  const entry = new NumberEntry({ task: 'check' }, () => false, undefined, { takesPastes: false });
  untrack(() => entry.start(undefined, { ...about, picksChat: true }));
  const contact = $derived(entry.chat?.row.contact ?? about.contact ?? entry.chat?.free_name);

  /**
   * Inviting a chat is acting on it, so it becomes a contact, and its key is watched from now on.
   */
  async function copy(): Promise<void> {
    await call('copy', { text });
    const chat = entry.chat;
    if (!chat?.free_name || about.contact) return;
    const [name, number] = [chat.free_name.exact, chat.number.number];
    const placement = { type: 'new-chat' } as const;
    await app.change(call('file_number', { name, number, placement, chat: chat.row.aci }));
  }
</script>

<Page title={contact ? t('ask-contact', { name: contact.shown }) : t('ask')} lead={t('ask-lead')}>
  {#if app.link}<ChatStep {entry} isOptional />{/if}
  <section class="card stack">
    <InviteForm bind:text />
    {#if text}
      <p>{t('invite-ready')}</p>
      <div class="message small">
        {#each text.split('\n') as line (line)}<p class:block={line.startsWith('soapstone-')}>
            {line}
          </p>{/each}
      </div>
      <div class="row">
        <CopyButton look="primary" label={t('invite-copy')} what={copy} />
        {#if text.includes('soapstone-invite-')}<QrButton {text} />{/if}
      </div>
    {/if}
  </section>
  {#if !text}
    <div class="row">
      <button class="quiet" onclick={() => app.go({ view: 'add-provider' })}>
        <Icon name="plus" />{t('invite-other')}
      </button>
    </div>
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
