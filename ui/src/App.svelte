<script lang="ts">
  import { call, listen } from './api';
  import { app } from './app.svelte';
  import type { Judged, Notice } from './bindings';
  import Check from './checking/Check.svelte';
  import Contact from './contacts/Contact.svelte';
  import { loadFirstRows } from './contacts/first-rows';
  import Sidebar from './frame/Sidebar.svelte';
  import Toast from './frame/Toast.svelte';
  import Welcome from './frame/Welcome.svelte';
  import LinkPage from './link/LinkPage.svelte';
  import { onAlerts } from './link/news';
  import { deliver, onPaste } from './paste.svelte';
  import PracticeChat from './practice/PracticeChat.svelte';
  import AddProvider from './providers/AddProvider.svelte';
  import Providers from './providers/Providers.svelte';
  import TestProvider from './providers/TestProvider.svelte';
  import Ask from './proving/Ask.svelte';
  import Prove from './proving/Prove.svelte';
  import Run from './proving/Run.svelte';
  import Settings from './settings/Settings.svelte';
  import Unlock from './settings/Unlock.svelte';
  import { Attempt } from './shared/attempt.svelte';
  import { explain } from './words';

  const opening = new Attempt();
  let isOpen = $state(false);
  const isUsable = $derived(isOpen || !!app.practice);

  /** All of the first screen is asked for at once, so that it is laid out and painted only once. */
  async function openBook(passphrase: string | null): Promise<void> {
    await call('open_book', { passphrase });
    await Promise.allSettled([app.refreshRun(), app.refreshLink(), loadFirstRows()]);
  }

  function opened(): void {
    if (app.run) app.route = { view: 'prove' };
    isOpen = true;
  }

  function open(passphrase: string | null): void {
    isOpen = false;
    app.route = { view: 'welcome' };
    void opening.run(() => openBook(passphrase), opened);
  }

  /** Steps that pass in a moment are not drawn: painting each would hold up the next. */
  let refreshTimer: number | undefined;
  function refreshRunSoon(isPassing: boolean): void {
    clearTimeout(refreshTimer);
    if (isPassing) refreshTimer = setTimeout(() => void app.refreshRun(), 120);
    else void app.refreshRun();
  }

  function onNotice(notice: Judged<Notice>): void {
    if (notice.type === 'problem') app.toast = { text: explain(notice.problem), tone: 'bad' };
    else if (notice.type === 'run-changed') refreshRunSoon(notice.is_passing);
    else if (notice.type === 'book-changed') app.bookVersion++;
    else if (notice.type === 'link-changed')
      void app.do(() => onAlerts(notice.alerts, notice.remarks[0]));
    else if (notice.type === 'file-dropped') deliver({ from: 'drop' });
    else if (app.route.view !== 'prove') app.go({ view: 'prove' });
  }

  $effect(() => {
    void app.bookVersion;
    if (isUsable) void app.do(() => app.refreshLink());
  });

  void listen(onNotice);
  open(null);
</script>

<svelte:document onpaste={(event) => isUsable && onPaste(event)} />

{#if isUsable}
  <div class="window" class:practising={app.practice}>
    <Sidebar />
    <main>
      {#key app.route}
        {@const route = app.route}
        {#if route.view === 'prove'}
          {#if app.run}
            <Run run={app.run} checkup={route.checkup} />
          {:else}
            <Prove about={route} invitation={route.invitation} number={route.number} />
          {/if}
        {:else if route.view === 'check'}
          <Check about={route} given={route.given} />
        {:else if route.view === 'contact'}
          <Contact
            id={route.id}
            justSaved={route.justSaved}
            justRecorded={route.justRecorded}
            askedBack={route.askedBack}
          />
        {:else if route.view === 'ask'}
          <Ask about={route} />
        {:else if route.view === 'link'}
          <LinkPage />
        {:else if route.view === 'providers'}
          <Providers />
        {:else if route.view === 'add-provider'}
          <AddProvider issuer={route.issuer} />
        {:else if route.view === 'test-provider'}
          <TestProvider id={route.id} />
        {:else if route.view === 'settings'}
          <Settings reopen={() => open(null)} />
        {:else}
          <Welcome />
        {/if}
      {/key}
    </main>
    {#if app.practice}<PracticeChat chat={app.practice} />{/if}
  </div>
{:else}
  <main class="alone"><Unlock {opening} {open} /></main>
{/if}
<Toast />

<style>
  .window {
    --list: clamp(14.6rem, 28vw, 20rem);
    display: grid;
    grid-template: 'side main' minmax(0, 1fr) / var(--list) minmax(0, 1fr);
    height: 100vh;
  }
  .practising {
    grid-template: 'side main' minmax(0, 1fr) 'side chat' minmax(0, 36%) / var(--list) minmax(
        0,
        1fr
      );
  }
  main {
    position: relative;
    grid-area: main;
    overflow-y: auto;
  }
  .alone {
    height: 100vh;
  }
  @media (min-width: 900px) {
    .practising {
      --list: clamp(14.6rem, 20vw, 20rem);
      grid-template-areas: 'side main chat';
      grid-template-rows: minmax(0, 1fr);
      grid-template-columns: var(--list) minmax(0, 1fr) var(--practice-chat);
    }
  }
</style>
