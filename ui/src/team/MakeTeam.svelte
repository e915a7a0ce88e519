<!-- Makes a team file of the user's providers and an address book. -->
<script lang="ts">
  import { call } from '../api';
  import { app } from '../app.svelte';
  import type { AddressPreview, TeamOutcome } from '../bindings';
  import { Attempt } from '../shared/attempt.svelte';
  import Dialog from '../shared/Dialog.svelte';
  import Note from '../shared/Note.svelte';
  import Progress from '../shared/Progress.svelte';
  import { t } from '../words';

  let { onmade, onclose }: { onmade: (plan: TeamOutcome | null) => void; onclose: () => void } =
    $props();
  const reading = new Attempt();
  let name = $state('');
  let people: AddressPreview | null = $state.raw(null);

  function choose(): void {
    void reading.run(
      () => call('preview_addresses'),
      (found) => (people = found ?? people),
    );
  }

  async function run(): Promise<void> {
    onmade(await call('make_team_file', { name }));
  }

  function close(): void {
    onclose();
    void app.do(() => call('close_address_preview'));
  }
</script>

<Dialog
  title={t('team-make')}
  confirm={{ label: t('team-save'), disabled: !name.trim() || reading.busy, run }}
  onclose={close}
>
  <p class="soft">{t('team-make-text')}</p>
  <label class="stack">{t('team-name')}<input bind:value={name} /></label>
  <div><button type="button" onclick={choose}>{t('team-choose-people')}</button></div>
  <Progress attempt={reading} />
  {#if people}
    <p>
      {t('team-people-found', people)}
      {#if people.left_out > 0}{t('addresses-left-out', { count: people.left_out })}{/if}
    </p>
    {#if people.has_guessed_names}<Note tone="warn"><p>{t('addresses-guessed')}</p></Note>{/if}
  {/if}
</Dialog>

<style>
  label {
    gap: 0.3rem;
  }
</style>
