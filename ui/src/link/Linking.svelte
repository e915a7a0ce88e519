<!-- The user's consent, and then the one comparison. Nothing is read before the first, or kept
     before the second. -->
<script lang="ts">
  import { call } from '../api';
  import { app } from '../app.svelte';
  import type { TrialNumber } from '../bindings';
  import Digits from '../numbers/Digits.svelte';
  import { Attempt } from '../shared/attempt.svelte';
  import Note from '../shared/Note.svelte';
  import Progress from '../shared/Progress.svelte';
  import Step from '../shared/Step.svelte';
  import { t } from '../words';

  const attempt = new Attempt();
  let folders: string[] | null = $state.raw(null);
  let profile: number | null = $state(null);
  let trial: TrialNumber | null = $state.raw(null);
  let differs = $state(false);
  let chat = 0;

  function find(command: 'signal_profiles' | 'pick_signal_profile'): void {
    void attempt.run(
      () => call(command),
      (found) => ([folders, profile] = [found, found.length === 1 ? 0 : null]),
    );
  }
  find('signal_profiles');

  function read(position: number): void {
    [chat, differs] = [position, false];
    void attempt.run(
      () => call('try_link', { profile: profile ?? 0, chat }),
      (number) => (trial = number),
    );
  }

  function refuse(): void {
    [trial, differs] = [null, true];
    find('signal_profiles');
  }

  const finish = (): Promise<void> =>
    attempt.run(
      () => call('finish_link').then(app.refreshLink),
      () => (app.bookVersion++, app.go({ view: 'home' })),
    );
</script>

<Step number={1} title={t('link-consent')} done={!!trial}>
  {#if !trial}
    {#each ['key', 'reads', 'never'] as part (part)}
      <p>{t(`link-consent-${part}`)}</p>
    {/each}
    <Note tone="warn"><p>{t('link-consent-unsupported')}</p></Note>
    {#if folders?.length === 0}
      <p class="soft">{t('link-none-found')}</p>
    {:else if folders?.length === 1}
      <p class="soft small"><code>{folders[0]}</code></p>
    {:else if folders}
      <h3>{t('link-which')}</h3>
      {#each folders as folder, index (folder)}
        <label class="choice">
          <input type="radio" name="profile" value={index} bind:group={profile} /><code>
            {folder}
          </code>
        </label>
      {/each}
    {/if}
    <div class="row">
      <button class="primary" disabled={profile === null || attempt.busy} onclick={() => read(0)}>
        {t('link-agree')}
      </button>
      <button class="quiet" onclick={() => find('pick_signal_profile')}>{t('link-pick')}</button>
    </div>
  {/if}
</Step>
{#if trial}
  <Step number={2} title={t('link-compare')}>
    <p>{t('link-compare-text', trial)}</p>
    <Digits number={trial.number} />
    <div class="row">
      <button class="primary" onclick={finish}>{t('link-same')}</button>
      <button onclick={refuse}>{t('link-differs')}</button>
      {#if trial.has_other_chats}
        <button class="quiet" onclick={() => read(chat + 1)}>{t('link-other-chat')}</button>
      {/if}
    </div>
  </Step>
{/if}
{#if differs}
  <div role="alert" {@attach (note) => note.scrollIntoView()}>
    <Note tone="bad"><p>{t('link-differs-text')}</p></Note>
  </div>
{/if}
<Progress {attempt} waiting={t('link-reading')} />
