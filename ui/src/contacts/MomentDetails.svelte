<!-- The number and the evidence behind a moment. Opening it checks the evidence again. -->
<script lang="ts">
  import { call } from '../api';
  import type { Moment, NumberView } from '../bindings';
  import Digits from '../numbers/Digits.svelte';
  import Claims from '../shared/Claims.svelte';
  import { loaded } from '../shared/loaded.svelte';
  import Note from '../shared/Note.svelte';
  import { moment, nameOf, t } from '../words';

  let { id, item, number }: { id: number; item: Moment; number: NumberView } = $props();
  let open = $state(false);
  const evidence = loaded(() =>
    open && item.accounts.length > 0 ? call('evidence', { id, entry: item.entry }) : null,
  );
</script>

<details bind:open>
  <summary
    class="small"
    aria-label={item.accounts.length > 0
      ? `${t('details')}: ${item.accounts.map(nameOf).join(', ')}`
      : undefined}
  >
    {t('details')}
  </summary>
  <div class="stack">
    <Digits {number} />
    {#each evidence.value ?? [] as { account, claims, recheck }, index (index)}
      <h3>{nameOf(account)}</h3>
      {#if recheck}
        <Note tone={recheck.failure ? 'bad' : 'plain'}>
          <p>
            {t(recheck.failure ? 'evidence-fails' : 'evidence-holds', {
              time: moment(recheck.checked_at),
            })}
          </p>
          {#if recheck.late}<p>{t('verdict', { verdict: 'late' })}</p>{/if}
        </Note>
      {/if}
      <Claims {claims} />
    {/each}
  </div>
</details>
