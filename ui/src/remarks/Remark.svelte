<!-- One remark from Rust, with a button for each of its actions. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Named, Remark } from '../bindings';
  import type { IconName } from '../shared/Icon.svelte';
  import Note from '../shared/Note.svelte';
  import { say, t } from '../words';
  import ActionButton from './ActionButton.svelte';
  import type { Context } from './context';
  import Mark from './Mark.svelte';

  type Props = Context & {
    remark: Remark;
    /** Makes a button of each contact that it names, with this label of the catalogue. */
    choose?: { label: string; run: (contact: Named) => void };
    /** Stands between the title and the lines. */
    first?: Snippet;
    children?: Snippet;
  };
  let { remark, choose, first, children, ...context }: Props = $props();
  const ICONS: Record<string, IconName> = {
    'clock-ahead': 'clock',
    'finding-late': 'clock',
    'message-cut-off': 'clock',
    'old-number': 'clock',
  };
  const icon = $derived(ICONS[remark.lines[0]?.key ?? '']);
  const paragraphs = $derived(remark.lines.flatMap((line) => say(line).split('\n')));
</script>

{#snippet body()}
  {@render first?.()}
  {#each paragraphs as text, index (index)}
    <p class:point={text.startsWith('•')}>{text.replace(/^• /, '')}</p>
  {/each}
  {#each remark.contacts as contact (contact.id)}
    <div class="row">
      {#if choose}
        <button type="button" class="name" onclick={() => choose.run(contact)}>
          {t(choose.label, { name: contact.name.shown })}
        </button>
      {:else}
        <strong><bdi>{contact.name.shown}</bdi></strong>
      {/if}
      <Mark mark={contact.mark} />
    </div>
  {/each}
  {#if remark.actions.length > 0}
    <div class="row">
      {#each remark.actions as action, index (index)}<ActionButton {action} {...context} />{/each}
    </div>
  {/if}
  {@render children?.()}
{/snippet}

{#if remark.is_folded && remark.title}
  <details class={remark.tone}>
    <summary class="fold">{say(remark.title)}</summary>
    <Note tone={remark.tone} {icon}>{@render body()}</Note>
  </details>
{:else}
  <Note tone={remark.tone} title={remark.title ? say(remark.title) : undefined} {icon}>
    {@render body()}
  </Note>
{/if}

<style>
  .point {
    display: list-item;
    margin-left: 1.2rem;
  }
  .name {
    overflow-wrap: anywhere;
  }
</style>
