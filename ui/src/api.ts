// The window's only way to the rest of Soapstone.
import { Channel, invoke } from '@tauri-apps/api/core';
import type { Commands, Told } from './bindings';

type Arguments<Name extends keyof Commands> = Commands[Name]['args'] extends undefined
  ? []
  : [Commands[Name]['args']];

/** Rejects with a `Problem`. */
export function call<Name extends keyof Commands>(
  name: Name,
  ...[args]: Arguments<Name>
): Promise<Commands[Name]['result']> {
  return invoke('call', { request: { name, args: args ?? {} } });
}

export function listen(onTold: (told: Told) => void): Promise<void> {
  return invoke('listen', { channel: new Channel<Told>(onTold) });
}
