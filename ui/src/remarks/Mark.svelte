<script lang="ts">
  import type { Mark } from '../bindings';
  import Icon from '../shared/Icon.svelte';
  import { say } from '../words';

  let { mark }: { mark: Mark } = $props();
</script>

<span class="toned small {mark.tone}"><Icon name={mark.tone} size={15} />{say(mark.phrase)}</span>
