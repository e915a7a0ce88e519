<!-- Starts each task with this contact already chosen. -->
<script lang="ts">
  import { app } from '../app.svelte';
  import type { ContactScreen } from '../bindings';
  import Icon from '../shared/Icon.svelte';
  import { t } from '../words';

  let { contact }: { contact: ContactScreen } = $props();
  const about = $derived({ contact: contact.name, chat: contact.chat ?? undefined });
</script>

<div class="row">
  <button onclick={() => app.go({ view: 'check', ...about })}>
    <Icon name="good" />{t('contact-check')}
  </button>
  <button onclick={() => app.do(() => app.prove(about))}>
    <Icon name="person" />{t('contact-prove')}
  </button>
  {#if !app.practice}
    <button onclick={() => app.go({ view: 'ask', ...about })}>
      <Icon name="send" />{t('contact-ask')}
    </button>
  {/if}
</div>
