<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { Remark as RemarkData } from '../bindings';
  import Remark from './Remark.svelte';

  type Props = Omit<ComponentProps<typeof Remark>, 'remark'> & {
    /** One that is there twice is shown once. */
    remarks: RemarkData[];
    /** For remarks that appear while the user is elsewhere on the page. */
    role?: 'alert' | 'status';
  };
  let { remarks, role, ...rest }: Props = $props();
  const distinct = $derived(new Map(remarks.map((remark) => [JSON.stringify(remark), remark])));
</script>

{#each distinct as [key, remark] (key)}
  <div {role}><Remark {remark} {...rest} /></div>
{/each}
