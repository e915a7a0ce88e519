<script lang="ts">
  import { app } from '../app.svelte';
  import Icon from '../parts/Icon.svelte';
  import { t } from '../words';
  import ContactList from './ContactList.svelte';
</script>

<nav aria-label={t('navigation')}>
  <div class="verbs">
    <button class="primary" onclick={() => (app.isRunSpent ? app.do(() => app.prove()) : app.go({ view: 'prove' }))}><Icon name="person" />{t('prove')}</button>
    <button class="primary" onclick={() => app.go({ view: 'check' })}><Icon name="good" />{t('check')}</button>
    {#if !app.practice}<button onclick={() => app.go({ view: 'ask' })}><Icon name="send" />{t('ask')}</button>{/if}
  </div>
  <ContactList />
  <div class="more">
    {#if !app.practice}
      <button class="quiet" onclick={() => app.go({ view: 'providers' })}><Icon name="key" />{t('providers')}</button>
      <button class="quiet" onclick={() => app.go({ view: 'settings' })}><Icon name="sliders" />{t('settings')}</button>
      <button class="quiet" onclick={() => app.setPractice(true)}><Icon name="play" />{t('practice')}</button>
    {:else}
      <button class="quiet" onclick={() => app.setPractice(false)}><Icon name="close" />{t('practice-leave')}</button>
    {/if}
  </div>
</nav>

<style>
  nav { grid-area: side; display: flex; flex-direction: column; border-right: 1px solid var(--line); background: var(--side); }
  .verbs { display: grid; gap: 0.45rem; padding: 0.9rem 0.6rem 0.75rem; }
  .verbs button { padding-inline: 0.7rem 0.3rem; }
  .more { display: grid; padding: 0.45rem; border-top: 1px solid var(--line); }
  button { justify-content: flex-start; text-align: start; }
  .more button { color: var(--text); font-weight: 400; }
</style>
