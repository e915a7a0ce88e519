<!-- Everything that a token tells whoever gets the proof. The page shows it too. -->
<script lang="ts">
  import type { Claim } from '../bindings';
  import Claims from '../shared/Claims.svelte';
  import { t } from '../words';

  let { claims }: { claims: Claim[] } = $props();
  /** Of the rest, people can make nothing. They stand under "Details". */
  const isTelling = (claim: Claim): boolean =>
    claim.is_personal &&
    (claim.is_surprising || t('claim', claim) !== claim.name) &&
    claim.name !== 'auth_time';
</script>

<div>
  <h3 class="small">{t('run-reveals')}</h3>
  <Claims claims={claims.filter(isTelling)} />
</div>
<details class="small">
  <summary>{t('run-reveals-more')}</summary>
  <Claims claims={claims.filter((claim) => !isTelling(claim))} />
</details>
