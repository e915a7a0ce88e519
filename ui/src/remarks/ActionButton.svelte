<!-- The button for an action that a remark offers. -->
<script lang="ts">
  import { call } from '../api';
  import { app } from '../app.svelte';
  import type { Action } from '../bindings';
  import OwnClaimButton from '../numbers/OwnClaimButton.svelte';
  import RecordNumberButton from '../numbers/RecordNumberButton.svelte';
  import CopyButton from '../shared/CopyButton.svelte';
  import { t } from '../words';
  import type { Context } from './context';
  import DismissButton from './DismissButton.svelte';

  let { action, contact, chat, step = 0, checkAgain }: Context & { action: Action } = $props();
  const about = $derived({ contact: contact ?? undefined });
  const change = (work: Promise<unknown>): Promise<void> => app.do(() => app.change(work));
</script>

{#snippet button(label: string, onclick: (() => unknown) | undefined, look?: string)}
  <button type="button" class={look} {onclick}>{label}</button>
{/snippet}

{#if action.type === 'claim-own'}
  <OwnClaimButton {action} />
{:else if action.type === 'confirm-screen'}
  {@const { number, screen_half } = action}
  {@render button(t('screen-confirm'), () =>
    change(call('claim_own', { claim: 'additional', number, screen_half, contact: null })),
  )}
{:else if action.type === 'record'}
  <RecordNumberButton number={action.number} {contact} {chat} />
{:else if action.type === 'check-again'}
  {@render button(t('try-again'), checkAgain)}
{:else if action.type === 'ask'}
  {@render button(t('ask'), () => app.go({ view: 'ask', ...about }))}
{:else if action.type === 'copy-request'}
  <CopyButton label={t('request-copy')} what={action.text} />
  {#if action.invites}<p class="small">{t('request-invites')}</p>{/if}
{:else if action.type === 'check-chat'}
  {@const { chat } = action}
  {@render button(t('twin-check'), () => app.go({ view: 'check', ...about, chat }))}
{:else if action.type === 'choose-chat'}
  {@render button(t('not-watched-choose'), () =>
    app.go({ view: 'check', ...about, picksChat: true }),
  )}
{:else if action.type === 'dismiss'}
  <DismissButton {action} />
{:else if action.type === 'read-signal-again'}
  {@render button(t('try-again'), () => change(call('retry_link')))}
{:else if action.type === 'withdraw-consent'}
  {@render button(t('run-withdraw-open', action), () =>
    app.do(() => call('open_consents', { step })),
  )}
{/if}

<style>
  p {
    flex-basis: 100%;
  }
</style>
