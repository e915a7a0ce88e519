<!-- Every view but the first screen. It is built anew for each route. -->
<script lang="ts">
  import { app } from '../app.svelte';
  import Check from '../checking/Check.svelte';
  import Contact from '../contacts/Contact.svelte';
  import Group from '../groups/Group.svelte';
  import Groups from '../groups/Groups.svelte';
  import LinkPage from '../link/LinkPage.svelte';
  import AddProvider from '../providers/AddProvider.svelte';
  import Providers from '../providers/Providers.svelte';
  import TestProvider from '../providers/TestProvider.svelte';
  import Ask from '../proving/Ask.svelte';
  import Prove from '../proving/Prove.svelte';
  import Run from '../proving/Run.svelte';
  import Settings from '../settings/Settings.svelte';

  let { reopen }: { reopen: () => void } = $props();
  const route = app.route;
</script>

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
{:else if route.view === 'groups'}
  <Groups />
{:else if route.view === 'group'}
  <Group id={route.id} />
{:else if route.view === 'link'}
  <LinkPage />
{:else if route.view === 'providers'}
  <Providers />
{:else if route.view === 'add-provider'}
  <AddProvider issuer={route.issuer} />
{:else if route.view === 'test-provider'}
  <TestProvider id={route.id} />
{:else if route.view === 'settings'}
  <Settings {reopen} />
{/if}
