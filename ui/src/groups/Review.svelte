<!-- The proofs that wait from a group's members. One click saves those that are ticked. -->
<script lang="ts">
  import { call } from '../api';
  import { app } from '../app.svelte';
  import type { ReviewRow as Row } from '../bindings';
  import { Attempt } from '../shared/attempt.svelte';
  import Note from '../shared/Note.svelte';
  import Progress from '../shared/Progress.svelte';
  import { t } from '../words';
  import ReviewRow from './ReviewRow.svelte';

  let { id }: { id: string } = $props();
  const [loading, saving] = [new Attempt(), new Attempt()];
  let rows: Row[] = $state.raw([]);
  let progress: { done: number; total: number } | null = $state.raw(null);
  /** The ticks that the user has set or cleared. */
  const choices: Record<string, boolean> = $state({});
  let saved = $state(0);
  const isTicked = (row: Row): boolean => row.can_save && (choices[row.id] ?? row.is_ticked);
  const ticked = $derived(rows.filter(isTicked).map((row) => row.id));
  const parts = $derived([
    { title: 'review-expected', rows: rows.filter((row) => row.is_ticked) },
    { title: 'review-others', rows: rows.filter((row) => !row.is_ticked) },
  ]);

  /** News that comes meanwhile makes it go round once more, so that no check is made twice. */
  let [isLoading, isStale, isGone] = [false, false, false];
  async function load(): Promise<void> {
    try {
      while (isStale && !isGone) {
        isStale = false;
        let left = await call('check_group', { id });
        for (const total = left; left > 0 && !isGone; left = await call('check_group', { id }))
          progress = { done: Math.max(total - left, 0), total };
        const review = await call('review', { id });
        if (review.unchecked > 0) isStale = true;
        else rows = review.rows;
      }
    } finally {
      [isLoading, progress] = [false, null];
    }
  }

  $effect(() => {
    void app.bookVersion;
    isStale = true;
    if (isLoading) return;
    isLoading = true;
    queueMicrotask(() => void loading.run(load));
  });
  $effect(() => () => (isGone = true));

  function save(): void {
    const work = (): Promise<number> => call('save_reviewed', { id, rows: ticked });
    void saving.run(work, (count) => (saved = count)).then(() => app.bookVersion++);
  }

  async function undo(): Promise<void> {
    saved = 0;
    const count = await app.change(call('undo_reviewed'));
    app.toast = count > 0 ? { tone: 'info', text: t('review-not-undone', { count }) } : null;
  }
</script>

<div role="status">
  {#if progress}
    <label class="stack small">
      {t('review-checking', { count: progress.total - progress.done })}
      <progress value={progress.done} max={progress.total}></progress>
    </label>
  {:else if saved > 0}
    <Note tone="info" icon="tick">
      <div class="spread">
        <p>{t('review-saved', { count: saved })}</p>
        <button onclick={() => app.do(undo)}>{t('undo')}</button>
      </div>
    </Note>
  {/if}
</div>
<Progress attempt={loading} />
{#if rows.length > 0}
  <section class="card stack">
    {#each parts.filter((part) => part.rows.length > 0) as part (part.title)}
      <h2>{t(part.title)}</h2>
      {#if part.title === 'review-others'}<p class="soft small">{t('review-others-text')}</p>{/if}
      <ul class="list ruled">
        {#each part.rows as row (row.id)}
          <ReviewRow {row} isTicked={isTicked(row)} ontick={(on) => (choices[row.id] = on)} />
        {/each}
      </ul>
    {/each}
    {#if rows.some((row) => row.can_save)}
      <div class="row actions">
        <button class="primary" disabled={ticked.length === 0 || saving.busy} onclick={save}>
          {t('review-save', { count: ticked.length })}
        </button>
      </div>
    {/if}
  </section>
{/if}
<Progress attempt={saving} />

<style>
  div[role='status']:not(:has(*)) {
    position: absolute;
  }

  .actions {
    background: var(--card);
  }

  progress {
    width: 100%;
    accent-color: var(--accent);
  }
</style>
