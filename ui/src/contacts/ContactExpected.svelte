<script lang="ts">
  import { call } from '../api';
  import { app } from '../app.svelte';
  import type { ContactScreen } from '../bindings';
  import { Attempt } from '../shared/attempt.svelte';
  import Progress from '../shared/Progress.svelte';
  import { t } from '../words';

  let { contact }: { contact: ContactScreen } = $props();
  const changing = new Attempt();
  let text = $state('');

  function add(event: SubmitEvent): void {
    event.preventDefault();
    void changing.run(
      () => app.change(call('expect', { id: contact.id, text })),
      () => (text = ''),
    );
  }

  const remove = (text: string): Promise<void> =>
    changing.run(() => app.change(call('stop_expecting', { id: contact.id, text })));
</script>

<section class="card stack">
  <h2>{t('expected-title')}</h2>
  {#each contact.expected as { shown, exact } (exact)}
    <div class="spread">
      <bdi>{shown}</bdi>
      <button class="quiet" aria-label="{t('remove')}: {shown}" onclick={() => remove(exact)}>
        {t('remove')}
      </button>
    </div>
  {:else}
    <p class="soft">{t('expected-empty')}</p>
  {/each}
  <form class="spread" onsubmit={add}>
    <input aria-label={t('expected-label')} placeholder={t('expected-example')} bind:value={text} />
    <button disabled={!text.trim()}>{t('expected-add')}</button>
  </form>
  <Progress attempt={changing} />
</section>
