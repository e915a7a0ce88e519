<!-- Chooses providers and makes an invitation, registering clients where the user has none. -->
<script lang="ts">
  import { call } from '../api';
  import { app } from '../app.svelte';
  import type { InviteOption, PageView } from '../bindings';
  import ProviderName from '../providers/ProviderName.svelte';
  import { isRefusal } from '../providers/refusal';
  import TrustBroker from '../providers/TrustBroker.svelte';
  import Remarks from '../remarks/Remarks.svelte';
  import { Attempt } from '../shared/attempt.svelte';
  import Progress from '../shared/Progress.svelte';
  import { t } from '../words';

  type Choice = InviteOption & { ticked: boolean };

  let { text = $bindable() }: { text: string } = $props();
  const attempt = new Attempt();
  let choices: Choice[] = $state([]);
  let page: PageView | null = $state.raw(null);
  let trusting: Choice | null = $state(null);
  const ticked = $derived(choices.filter((choice) => choice.ticked));

  void attempt.run(
    () => Promise.all([call('invite_choices'), call('page')]),
    ([loaded, found]) => {
      page = found;
      choices = loaded.map((choice) => ({ ...choice, ticked: choice.is_suggested }));
    },
  );

  function hintFor(choice: InviteOption): string | undefined {
    if (!choice.needs_no_setup) return t('invite-needs-same');
    if (choice.is_broker) return t('invite-by-mail');
    return choice.id === null ? t('invite-registers') : undefined;
  }

  function create(): void {
    trusting = ticked.find((choice) => choice.is_broker && choice.id === null) ?? null;
    if (trusting) return;
    const ids = ticked.flatMap((choice) => choice.id ?? []);
    const issuers = ticked.filter((choice) => choice.id === null).map((choice) => choice.issuer);
    void attempt.run(
      () => call('invite', { ids, issuers }),
      (made) => (text = made),
    );
  }

  function trusted(id: string): void {
    if (trusting) trusting.id = id;
    create();
  }
</script>

{#if !text}
  <div class="stack">
    <h2>{t('invite-where')}</h2>
    {#if page}
      <p>
        {t('invite-page', {
          ...page,
          providers: page.clients.map((client) => client.name).join(', '),
        })}
      </p>
    {/if}
    {#each choices as choice, index (index)}
      <label class="choice">
        <input type="checkbox" bind:checked={choice.ticked} />
        <ProviderName {...choice} hint={hintFor(choice)} />
      </label>
    {/each}
    <Remarks remarks={ticked.flatMap((choice) => choice.remarks)} />
    <Progress {attempt} waiting={t('run-connecting')} />
    <div class="row">
      <button
        class="primary"
        disabled={(ticked.length === 0 && !page) || attempt.busy}
        onclick={create}
      >
        {t('invite-create')}
      </button>
      {#if isRefusal(attempt.failure)}
        {@const issuer = ticked.find((choice) => choice.id === null)?.issuer}
        <button onclick={() => app.go({ view: 'add-provider', issuer })}>
          {t('provider-by-hand')}
        </button>
      {/if}
    </div>
  </div>
{/if}
{#if trusting}
  <TrustBroker issuer={trusting.issuer} ontrusted={trusted} onclose={() => (trusting = null)} />
{/if}
