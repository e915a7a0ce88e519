<!-- What trying a provider has found, with the fix for each failure. -->
<script lang="ts">
  import type { Health, ProviderReport, Tone } from '../bindings';
  import Icon from '../shared/Icon.svelte';
  import { explain, t } from '../words';

  let { report }: { report: ProviderReport } = $props();
  const tones: Record<Health, Tone> = {
    skipped: 'plain',
    ok: 'good',
    caution: 'warn',
    failed: 'warn',
    unsafe: 'bad',
  };
</script>

<ul class="card stack">
  {#each report.lines as line (line.topic)}
    <li>
      <span class="toned {tones[line.health]}">
        <Icon name={tones[line.health]} size={16} />{t('checkup-line', line)}
      </span>
      {#if line.problem}<p>{explain(line.problem)}</p>{/if}
    </li>
  {/each}
</ul>

<style>
  ul {
    gap: 0.4rem;
    list-style: none;
  }
  p {
    margin: 0.1rem 0 0.3rem 1.35rem;
  }
</style>
