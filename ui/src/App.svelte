<script lang="ts">
  import type { Component } from 'svelte';
  import { call, listen } from './api';
  import { app } from './app.svelte';
  import type { Judged, Notice, Told } from './bindings';
  import { loadFirstRows } from './contacts/first-rows';
  import Sidebar from './frame/Sidebar.svelte';
  import Toast from './frame/Toast.svelte';
  import Home from './home/Home.svelte';
  import { onNews } from './link/news';
  import { deliver, onPaste } from './paste.svelte';
  import { Attempt } from './shared/attempt.svelte';
  import Later from './shared/Later.svelte';
  import { explain } from './words';

  /** The first screen needs none of the other views, so it does not wait for their code. */
  let Views: Component<{ reopen: () => void }> | null = $state.raw(null);
  let isSlowToOpen = $state(false);
  const opening = new Attempt();
  let isOpen = $state(false);
  const isUsable = $derived(isOpen || !!app.practice);

  /** All of the first screen is asked for at once, so that it is laid out and painted only once. */
  async function openBook(passphrase: string | null): Promise<void> {
    await call('open_book', { passphrase });
    await Promise.allSettled([app.refreshRun(), app.refreshLink(), loadFirstRows()]);
  }

  /** Where a click on the tray or a notification has led, before the book was open. */
  let wanted: { concern?: string } | null = null;

  function opened(): void {
    if (wanted) app.route = { view: 'home', ...wanted };
    else if (app.run) app.route = { view: 'prove' };
    isOpen = true;
  }

  function open(passphrase: string | null): void {
    isOpen = false;
    app.route = { view: 'home' };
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
    else if (notice.type === 'link-changed') void app.do(() => onNews(notice.remarks[0]));
    else if (notice.type === 'file-dropped') deliver({ from: 'drop' });
    else if (app.route.view !== 'prove') app.go({ view: 'prove' });
  }

  $effect(() => {
    void app.bookVersion;
    if (isUsable) void app.do(() => app.refreshLink());
  });

  $effect(() => {
    if (app.route.view !== 'home' && !Views)
      void import('./frame/Views.svelte').then((loaded) => (Views = loaded.default));
  });

  function onTold(told: Told): void {
    if ('notice' in told) return onNotice(told.notice);
    wanted = { concern: told.show ?? undefined };
    app.go({ view: 'home', ...wanted });
  }

  setTimeout(() => (isSlowToOpen = true), 500);
  void listen(onTold);
  open(null);
</script>

<svelte:document onpaste={(event) => isUsable && onPaste(event)} />

{#if isUsable}
  <div class="window" class:practising={app.practice}>
    <Sidebar />
    <main>
      {#key app.route}
        {@const route = app.route}
        {#if route.view !== 'home'}
          {#if Views}<Views reopen={() => open(null)} />{/if}
        {:else if app.home}
          <Home home={app.home} concern={route.concern} />
        {/if}
      {/key}
    </main>
    {#if app.practice}
      <Later load={() => import('./practice/PracticeChat.svelte')} props={{ chat: app.practice }} />
    {/if}
  </div>
{:else if opening.failure || isSlowToOpen}
  <main class="alone">
    <Later load={() => import('./settings/Unlock.svelte')} props={{ opening, open }} />
  </main>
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
