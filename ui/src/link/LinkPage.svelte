<!-- The link to Signal Desktop: the way to make it, or how it is doing. -->
<script lang="ts">
  import { app } from '../app.svelte';
  import Page from '../shared/Page.svelte';
  import { t } from '../words';
  import Linking from './Linking.svelte';
  import LinkSettings from './LinkSettings.svelte';
</script>

<Page title={t('link')} lead={app.link ? undefined : t('link-lead')}>
  {#if app.link}
    <LinkSettings link={app.link} />
  {:else}
    <Linking />
  {/if}
</Page>
