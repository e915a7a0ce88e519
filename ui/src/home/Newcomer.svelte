<!-- The first screen of an empty book: link Signal or go on without, and then ask someone. -->
<script lang="ts">
  import { call } from '../api';
  import { app } from '../app.svelte';
  import type { FirstStep } from '../bindings';
  import { deliver } from '../paste.svelte';
  import AskForm from '../proving/AskForm.svelte';
  import Icon from '../shared/Icon.svelte';
  import Page from '../shared/Page.svelte';
  import { t } from '../words';
  import IdeaPicture from './IdeaPicture.svelte';

  let { step }: { step: FirstStep } = $props();
</script>

{#snippet paste()}
  <div class="row">
    <span class="soft">{t('welcome-paste')}</span>
    <button class="quiet" onclick={() => deliver({ from: 'clipboard' })}>
      <Icon name="paste" />{t('paste')}
    </button>
  </div>
{/snippet}

{#if step === 'link'}
  <Page title={t('welcome-title')} lead={t('welcome-lead')}>
    <IdeaPicture />
    <div class="row">
      <button class="primary" onclick={() => app.go({ view: 'link' })}>
        <Icon name="link" />{t('welcome-link')}
      </button>
      <button onclick={() => app.do(() => app.change(call('go_without_link')))}>
        {t('welcome-without')}
      </button>
      <button class="quiet" onclick={() => app.setPractice(true)}>{t('welcome-practice')}</button>
    </div>
    {@render paste()}
  </Page>
{:else}
  <Page title={t('welcome-first')}>
    <AskForm about={{}} onasked={(asked) => app.go({ view: 'ask', asked })} />
    {#if !app.link}{@render paste()}{/if}
  </Page>
{/if}
