<!-- The verdict on one block. -->
<script lang="ts">
  import type { FindingOutcome } from '../bindings';
  import type { Context } from '../remarks/context';
  import Mark from '../remarks/Mark.svelte';
  import Remark from '../remarks/Remark.svelte';
  import Account from '../shared/Account.svelte';
  import Claims from '../shared/Claims.svelte';
  import { say, t } from '../words';

  let { finding, ...context }: Context & { finding: FindingOutcome } = $props();
  const { remark, proved } = $derived(finding);
</script>

<Remark {remark} {...context}>
  {#snippet first()}
    {#if proved}
      <div>
        <p>{say(proved.lead)}</p>
        <Account account={proved.account} />
      </div>
      {#each proved.marks as mark, index (index)}<div><Mark {mark} /></div>{/each}
    {/if}
  {/snippet}
  {#if proved}
    <details class="small">
      <summary>{t('details')}</summary>
      <Claims claims={proved.claims} />
    </details>
  {/if}
</Remark>
