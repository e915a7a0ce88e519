<script lang="ts">
  import { call } from '../api';
  import { app } from '../app.svelte';
  import type { Judged, LinkStatus, WatchOptions } from '../bindings';
  import Remarks from '../remarks/Remarks.svelte';
  import Icon from '../shared/Icon.svelte';
  import { loaded } from '../shared/loaded.svelte';
  import Note from '../shared/Note.svelte';
  import { t } from '../words';
  import ChatPicker from './ChatPicker.svelte';

  let { link }: { link: Judged<LinkStatus> } = $props();
  const lock = loaded(() => call('lock_state'));
  const OPTIONS = {
    goes_on_when_closed: 'link-goes-on',
    starts_at_login: 'link-at-login',
    hides_names: 'link-hide-names',
    hides_notifications: 'link-no-notifications',
  } satisfies Record<keyof WatchOptions, string>;
  const options = Object.keys(OPTIONS) as (keyof WatchOptions)[];
  /** Without a window, no one can be asked for the book's passphrase. */
  const needsKeyring = (option: keyof WatchOptions): boolean =>
    lock.value?.uses_keyring === false && !option.startsWith('hides') && !link.options[option];

  /** One change after the other, so that a quick second click does not take back the first. */
  let saving = Promise.resolve();
  function set(option: keyof WatchOptions, box: HTMLInputElement): void {
    const isOn = box.checked;
    saving = saving.then(() =>
      app.do(async () => {
        await call('set_watch_options', { options: { ...link.options, [option]: isOn } }).catch(
          (error) => {
            box.checked = !isOn;
            throw error;
          },
        );
        await app.refreshLink();
      }),
    );
  }

  async function unlink(): Promise<void> {
    await app.change(call('unlink'));
    app.toast = { tone: 'info', text: t('link-ended') };
  }
</script>

<Remarks remarks={link.remarks} role="status" />
<section class="card stack">
  <div class="spread">
    <h2>{t('link-linked')}</h2>
    <button onclick={() => app.do(unlink)}><Icon name="close" />{t('link-unlink')}</button>
  </div>
  <p class="soft small">{t('link-folder', link)}</p>
  {#if link.is_unconfined}<Note tone="warn"><p>{t('link-unconfined')}</p></Note>{/if}
</section>
<section class="card stack">
  <h2>{t('link-chats')}</h2>
  <p class="soft">{t('link-chats-text')}</p>
  <ChatPicker onchoose={(chat) => app.go({ view: 'check', chat })} />
</section>
<section class="card stack">
  <h2>{t('link-watching')}</h2>
  {#each options as option (option)}
    <label class="choice">
      <input
        type="checkbox"
        checked={link.options[option]}
        disabled={needsKeyring(option)}
        onchange={({ currentTarget }) => set(option, currentTarget)}
      />
      {t(OPTIONS[option])}
    </label>
  {/each}
  {#if lock.value?.uses_keyring === false}<p class="soft small">{t('link-needs-keyring')}</p>{/if}
</section>
