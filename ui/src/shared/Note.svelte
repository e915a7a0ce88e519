<!-- A message whose tone shows in its icon and words as well as its colour. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Tone } from '../bindings';
  import Icon, { type IconName } from './Icon.svelte';

  type Props = { tone: Tone; title?: string; icon?: IconName; children?: Snippet };
  let { tone, title, icon, children }: Props = $props();
</script>

<div class="note {tone}">
  <span class="toned"><Icon name={icon ?? tone} size={20} /></span>
  <div class="stack">
    {#if title}<strong>{title}</strong>{/if}
    {@render children?.()}
  </div>
</div>

<style>
  .note {
    display: flex;
    gap: 0.7rem;
    padding: 0.85rem 1rem;
    border-radius: 0.85rem;
    background: var(--fill);
  }
  .stack {
    flex: 1;
    gap: 0.45rem;
  }
  strong {
    color: var(--tone);
  }
</style>
