<!-- The user's teams: joining one, leaving it, and making its file. -->
<script lang="ts">
  import { call } from '../api';
  import { app } from '../app.svelte';
  import type { TeamOutcome } from '../bindings';
  import Remarks from '../remarks/Remarks.svelte';
  import { Attempt } from '../shared/attempt.svelte';
  import Dialog from '../shared/Dialog.svelte';
  import { loaded } from '../shared/loaded.svelte';
  import Progress from '../shared/Progress.svelte';
  import { say, t } from '../words';
  import MakeTeam from './MakeTeam.svelte';

  const teams = loaded(() => call('teams'));
  const attempt = new Attempt();
  let plan: TeamOutcome | null = $state.raw(null);
  let isMaking = $state(false);
  const show = (planning: Promise<TeamOutcome | null>): void =>
    void attempt.run(
      () => planning,
      (found) => (plan = found),
    );
</script>

<section class="card stack">
  <h2>{t('team')}</h2>
  {#each teams.value ?? [] as { name, code, remarks } (name.exact)}
    <div class="spread">
      <div>
        <strong><bdi>{name.shown}</bdi></strong>
        {#each remarks[0]?.lines ?? [] as line, at (at)}<p class="soft small">{say(line)}</p>{/each}
        <p class="small">{t('team-code', { code })}</p>
      </div>
      <button
        class="quiet"
        aria-label="{t('team-agree', { step: 'leave' })}: {name.shown}"
        onclick={() => show(call('plan_leaving', { name: name.exact }))}
      >
        {t('team-agree', { step: 'leave' })}
      </button>
    </div>
    <Remarks remarks={remarks.slice(1)} />
  {:else}
    <p class="soft">{t('team-lead')}</p>
  {/each}
  <div class="row">
    <button onclick={() => show(call('open_team_file'))}>{t('team-open')}</button>
    <button class="quiet" onclick={() => (isMaking = true)}>{t('team-make')}</button>
  </div>
  <Progress {attempt} />
</section>

{#if isMaking}
  <MakeTeam onmade={(made) => (plan = made)} onclose={() => (isMaking = false)} />
{:else if plan}
  <Dialog
    title={say(plan.title)}
    confirm={{
      label: say(plan.agreement),
      danger: !plan.code,
      run: () => app.change(call('agree_to_team')),
    }}
    onclose={() => (plan = null)}
  >
    {#if plan.code}
      <p>{t('team-compare')}</p>
      <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_autofocus (a long dialog must open at its top) -->
      <p class="code" tabindex="0" autofocus>{plan.code}</p>
    {/if}
    <Remarks remarks={plan.remarks} />
  </Dialog>
{/if}

<style>
  .code {
    font-size: 1.35rem;
    font-variant-numeric: tabular-nums;
    font-weight: 600;
    text-align: center;
    word-spacing: 0.3em;
  }
</style>
