<!-- One sender's proofs in the reviewed list. -->
<script lang="ts">
  import type { ReviewRow } from '../bindings';
  import ActionButton from '../remarks/ActionButton.svelte';
  import Mark from '../remarks/Mark.svelte';
  import Remarks from '../remarks/Remarks.svelte';
  import Account from '../shared/Account.svelte';

  type Props = { row: ReviewRow; isTicked: boolean; ontick: (isTicked: boolean) => void };
  let { row, isTicked, ontick }: Props = $props();
</script>

<li class="stack">
  <label class="choice">
    <input
      type="checkbox"
      checked={isTicked}
      disabled={!row.can_save}
      onchange={({ currentTarget }) => ontick(currentTarget.checked)}
    />
    <span><bdi>{row.name}</bdi> <span class="soft small">{row.phone}</span></span>
  </label>
  <div class="stack below">
    {#each row.proved as { account, marks }, index (index)}
      <Account {account}>
        {#each marks as mark, index (index)}<div><Mark {mark} /></div>{/each}
      </Account>
    {/each}
    <Remarks remarks={row.remarks} />
    {#if row.actions.length > 0}
      <div class="row">
        {#each row.actions as action, index (index)}<ActionButton {action} />{/each}
      </div>
    {/if}
  </div>
</li>

<style>
  li {
    gap: 0;
    overflow-wrap: anywhere;
  }

  .below {
    gap: 0.45rem;
    padding-inline-start: 1.8rem;
  }
</style>
