<!-- A part of the window whose code is loaded when it is first shown, so that the start does not
wait for it. -->
<script lang="ts" generics="Props extends Record<string, unknown>">
  import type { Component } from 'svelte';

  let { load, props }: { load: () => Promise<{ default: Component<Props> }>; props: Props } =
    $props();
</script>

{#await load() then { default: Part }}<Part {...props} />{/await}
