<script lang="ts">
  import { call } from '../api';
  import { asFailure } from '../failure';
  import { app, type AskedBack as Invited } from '../app.svelte';
  import AskedBack from '../proving/AskedBack.svelte';
  import { allowed } from '../remarks/actions';
  import Remark from '../remarks/Remark.svelte';
  import Remarks from '../remarks/Remarks.svelte';
  import SetPassphrase from '../settings/SetPassphrase.svelte';
  import { loaded } from '../shared/loaded.svelte';
  import Note from '../shared/Note.svelte';
  import Page from '../shared/Page.svelte';
  import { t } from '../words';
  import ContactAccounts from './ContactAccounts.svelte';
  import ContactActions from './ContactActions.svelte';
  import ContactChat from './ContactChat.svelte';
  import ContactExpected from './ContactExpected.svelte';
  import ContactTasks from './ContactTasks.svelte';
  import Timeline from './Timeline.svelte';
  import UndoButton from './UndoButton.svelte';

  type Props = {
    id: number;
    justSaved?: boolean;
    justRecorded?: boolean;
    askedBack?: Invited;
  };
  let { id, justSaved = false, justRecorded = false, askedBack }: Props = $props();
  const page = loaded(() => call('contact', { id }).catch(leaveIfGone));
  $effect(() => void (app.about = page.value?.name));

  /** Another program may have merged this contact away. */
  function leaveIfGone(error: unknown): Promise<never> {
    if (
      asFailure(error).code === 'no-such-contact' &&
      app.route.view === 'contact' &&
      app.route.id === id
    )
      app.go({ view: 'home' });
    return Promise.reject(error);
  }

  const lock = loaded(() => (justSaved && !app.practice ? call('lock_state') : null));

  /**
   * Notes are saved as they are typed, one write after the other, so that closing the window loses
   * none.
   */
  let writing = Promise.resolve();
  let unsaved: string | null = null;
  /** While the user types, a reload must not put back what was saved a moment ago. */
  let typed: string | null = $state(null);
  function saveNotes(text: string): void {
    unsaved = typed = text;
    writing = writing.then(async () => {
      const notes = unsaved;
      unsaved = null;
      if (notes !== null) await app.do(() => call('set_notes', { id, notes }));
    });
  }
</script>

{#if page.value}
  {@const contact = page.value}
  {@const undo = allowed(contact, 'undo')[0]?.undo}
  <Page title={contact.name.shown}>
    <Remarks
      remarks={contact.remarks}
      contact={contact.name}
      choose={{ label: 'similar-open', run: ({ id }) => app.go({ view: 'contact', id }) }}
    />
    {#if undo && (justRecorded || undo.what === 'merge')}
      <div class="row">
        <span class="soft">{t('undo-offer', undo)}</span><UndoButton {contact} />
      </div>
    {/if}
    <ContactTasks {contact} />
    {#if askedBack}
      <AskedBack
        name={contact.name.shown}
        answer={() => app.prove({ ...askedBack, contact: contact.name })}
      />
    {/if}
    {#if justSaved && contact.after_saving}<Remark remark={contact.after_saving} />{/if}
    {#if contact.accounts.length > 0}<ContactAccounts {contact} />{/if}
    {#if lock.value?.has_passphrase === false}
      <Note tone="plain" icon="key">
        <p>{t('recovery-offer')}</p>
        <div class="row"><SetPassphrase label={t('recovery-set')} /></div>
      </Note>
    {/if}
    {#each contact.chats as chat (chat.number.number.kind + chat.number.number.value)}
      <ContactChat {contact} {chat} />
    {/each}
    <ContactExpected {contact} />
    <label class="card field">
      <span>{t('notes')}</span>
      <textarea
        rows="2"
        value={typed ?? contact.notes}
        oninput={(event) => saveNotes(event.currentTarget.value)}></textarea>
    </label>
    <Timeline {contact} />
    <ContactActions {contact} />
  </Page>
{/if}
