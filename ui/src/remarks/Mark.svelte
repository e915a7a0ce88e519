<script lang="ts">
  import type { Mark } from '../bindings';
  import Icon from '../shared/Icon.svelte';
  import { say } from '../words';

  let { mark }: { mark: Mark } = $props();
</script>

{#if mark.more}
  <details class="small {mark.tone}">
    <summary class="fold">{say(mark.phrase)}</summary>
    <p>{say(mark.more)}</p>
  </details>
{:else}
  <span class="toned small {mark.tone}"><Icon name={mark.tone} size={15} />{say(mark.phrase)}</span>
{/if}
