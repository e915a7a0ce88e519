<!-- The button for an action that a remark offers. -->
<script lang="ts">
  import { call } from '../api';
  import { app } from '../app.svelte';
  import type { Action } from '../bindings';

  import CopyButton from '../shared/CopyButton.svelte';
  import Later from '../shared/Later.svelte';
  import { say, t } from '../words';
  import type { Context } from './context';
  import DismissButton from './DismissButton.svelte';
  import { copyRequest, openTask, saveWaiting } from './steps';

  let { action, contact, chat, step = 0, checkAgain }: Context & { action: Action } = $props();
  const about = $derived({ contact: contact ?? undefined });
  const change = (work: Promise<unknown>): Promise<void> => app.do(() => app.change(work));
</script>

{#snippet button(label: string, onclick: (() => unknown) | undefined, look?: string)}
  <button type="button" class={look} {onclick}>{label}</button>
{/snippet}

{#if action.type === 'claim-own'}
  <Later load={() => import('../numbers/OwnClaimButton.svelte')} props={{ action }} />
{:else if action.type === 'confirm-screen'}
  {@const { number, screen_half } = action}
  {@render button(t('screen-confirm'), () =>
    change(call('claim_own', { claim: 'additional', number, screen_half, contact: null })),
  )}
{:else if action.type === 'record'}
  <Later
    load={() => import('../numbers/RecordNumberButton.svelte')}
    props={{ number: action.number, contact, chat }}
  />
{:else if action.type === 'check-again'}
  {@render button(t('try-again'), checkAgain)}
{:else if action.type === 'ask'}
  {@render button(t('ask'), () => app.go({ view: 'ask', ...about }))}
{:else if action.type === 'copy-request'}
  {@const request = action}
  <CopyButton label={say(request.label)} what={() => copyRequest(request)} />
{:else if action.type === 'open-contact'}
  {@const { id } = action}
  {@render button(t('alert-show'), () => app.go({ view: 'contact', id }))}
{:else if action.type === 'open-group'}
  {@const { id } = action}
  {@render button(t('group-open'), () => app.go({ view: 'group', id }))}
{:else if action.type === 'prove-in-group'}
  {@const group = action.id}
  {@render button(t('group-prove'), () => app.do(() => app.prove({ group, isForAll: true })))}
{:else if action.type === 'dismiss-message'}
  {@const { id } = action}
  {@render button(
    t('concern-dismiss', { kind: 'proof-waiting' }),
    () => change(call('dismiss_message', { id })),
    'quiet',
  )}
{:else if action.type === 'open'}
  {@const opening = action}
  {@render button(say(action.label), () => app.do(() => openTask(opening)))}
{:else if action.type === 'save-waiting'}
  {@const { id } = action}
  {@render button(say(action.label), () => app.do(() => saveWaiting(id)), 'primary')}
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
