<script lang="ts">
  import { app, type Route } from '../app.svelte';
  import ContactList from '../contacts/ContactList.svelte';

  import Icon from '../shared/Icon.svelte';
  import { t } from '../words';

  /** A provider's test is a run too, but belongs under "Providers". */
  const place = $derived(
    app.route.view === 'add-provider' ||
      app.route.view === 'test-provider' ||
      (app.route.view === 'prove' && app.run?.purpose === 'test')
      ? 'providers'
      : app.route.view === 'group'
        ? 'groups'
        : app.route.view,
  );
  const current = (view: Route['view']): 'page' | undefined =>
    place === view ? 'page' : undefined;
</script>

<nav aria-label={t('navigation')}>
  <div class="verbs">
    <button aria-current={current('home')} onclick={() => app.go({ view: 'home' })}>
      <Icon name="clock" />{t('attention')}
      {#if app.home?.count}<span class="count small {app.home.tone}">{app.home.count}</span>{/if}
    </button>
    <button
      aria-current={current('prove')}
      onclick={() => (app.isRunSpent ? app.do(() => app.prove()) : app.go({ view: 'prove' }))}
    >
      <Icon name="person" />{t('prove')}
    </button>
    <button aria-current={current('check')} onclick={() => app.go({ view: 'check' })}>
      <Icon name="good" />{t('check')}
    </button>
    {#if !app.practice}
      <button aria-current={current('ask')} onclick={() => app.go({ view: 'ask' })}>
        <Icon name="send" />{t('ask')}
      </button>
    {/if}
  </div>

  <ContactList />
  <div class="more">
    <button
      class="quiet"
      aria-current={current('groups')}
      onclick={() => app.go({ view: 'groups' })}
    >
      <Icon name="people" />{t('groups')}
    </button>

    {#if !app.practice}
      <button class="quiet" aria-current={current('link')} onclick={() => app.go({ view: 'link' })}>
        <Icon name={app.link?.problem ? 'warn' : 'link'} />{t(app.link ? 'link' : 'link-offer')}
      </button>
      <button
        class="quiet"
        aria-current={current('providers')}
        onclick={() => app.go({ view: 'providers' })}
      >
        <Icon name="key" />{t('providers')}
      </button>
      <button
        class="quiet"
        aria-current={current('settings')}
        onclick={() => app.go({ view: 'settings' })}
      >
        <Icon name="sliders" />{t('settings')}
      </button>
      <button class="quiet" onclick={() => app.setPractice(true)}>
        <Icon name="play" />{t('practice')}
      </button>
    {:else}
      <button class="quiet" onclick={() => app.setPractice(false)}>
        <Icon name="close" />{t('practice-leave')}
      </button>
    {/if}
  </div>
</nav>

<style>
  nav {
    grid-area: side;
    display: flex;
    flex-direction: column;
    border-right: 1px solid var(--line);
    background: var(--side);
  }
  .verbs {
    display: grid;
    gap: 0.45rem;
    padding: 0.9rem 0.6rem 0.75rem;
  }
  .verbs button {
    padding-inline: 0.7rem 0.3rem;
  }
  .count {
    min-width: 1.6rem;
    margin-inline: auto 0.3rem;
    padding-inline: 0.4rem;
    border-radius: 0.8rem;
    background: var(--fill);
    color: var(--tone);
    text-align: center;
  }

  .more {
    display: grid;
    padding: 0.45rem;
    border-top: 1px solid var(--line);
  }
  button {
    justify-content: flex-start;
    text-align: start;
  }
  .more button {
    color: var(--text);
    font-weight: 400;
  }
  .verbs button[aria-current] {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
  }
  .more button[aria-current] {
    background: var(--hover);
    box-shadow: inset 3px 0 var(--accent);
    font-weight: 600;
  }
</style>
