<!-- Copies the request for a chat or a contact. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { call } from '../api';
  import { app, type About } from '../app.svelte';
  import type { Aci, Asked } from '../bindings';
  import ContactPicker from '../contacts/ContactPicker.svelte';
  import ChatPicker from '../link/ChatPicker.svelte';
  import Icon from '../shared/Icon.svelte';
  import { t } from '../words';
  import InviteChoices from './InviteChoices.svelte';
  import { Inviting } from './inviting.svelte';

  let { about, onasked }: { about: About; onasked: (asked: Asked) => void } = $props();
  const given = untrack(() => about.contact);
  let contact = $state.raw(given ?? null);
  const inviting = new Inviting();

  function ask(chat: Aci | null): void {
    inviting.create(async (providers) => {
      const name = contact?.exact ?? null;
      const asked = about.group
        ? await call('ask_group', { id: about.group, ...providers })
        : await call('ask', { contact: name, chat, ...providers });
      if (!asked) return;
      await call('copy', { text: asked.text });
      onasked(asked);
      app.bookVersion++;
    });
  }

  // With the contact and the providers known, there is nothing left to choose.
  void app.do(async () => {
    if (given && (await call('has_invited'))) await inviting.loading.then(() => ask(null));
  });
</script>

{#if app.link && !app.link.problem && !given && !about.group}
  <section class="card stack">
    <p>{t('ask-chat')}</p>
    <ChatPicker copies onchoose={ask} />
  </section>
  <InviteChoices {inviting} />
{:else}
  {#if !given && !about.group}<ContactPicker label={t('ask-whom')} bind:chosen={contact} />{/if}
  <InviteChoices {inviting} />
  <div class="row">
    <button class="primary" disabled={!inviting.isReady} onclick={() => ask(null)}>
      <Icon name="copy" />{t('alert-copy')}
    </button>
  </div>
{/if}
