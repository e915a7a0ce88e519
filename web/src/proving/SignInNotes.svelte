<!-- What the app says after a sign-in, for the page, which runs no Rust. -->
<script lang="ts">
  import type { AccountView, Claim } from '../../../ui/src/bindings';
  import Note from '../../../ui/src/shared/Note.svelte';
  import { t } from '../../../ui/src/words';

  type Props = { account: AccountView; claims: Claim[]; isAnotherAccount: boolean };
  let { account, claims, isAnotherAccount }: Props = $props();
  const surprises = $derived(claims.filter((claim) => claim.is_surprising));
  const namesNoOne = $derived(account.label_kind === 'subject' && account.linked.length === 0);
</script>

{#if isAnotherAccount}<Note tone="warn"><p>{t('run-another-account', account)}</p></Note>{/if}
{#if namesNoOne}<Note tone="warn"><p>{t('run-names-no-one')}</p></Note>{/if}
{#if surprises.length > 0}
  <Note tone="warn" title={t('run-surprises-title')}>
    <p>
      {t('run-surprises', {
        claims: surprises.map((claim) => `${t('claim', claim)} (${claim.value})`).join('; '),
      })}
    </p>
  </Note>
{/if}
