import type { Action } from '../bindings';

export type ActionOf<Type extends Action['type']> = Extract<Action, { type: Type }>;

/** The actions of this type that an outcome allows. */
export function allowed<Type extends Action['type']>(
  outcome: { actions: Action[] } | null | undefined,
  type: Type,
): ActionOf<Type>[] {
  return (outcome?.actions ?? []).filter(
    (action): action is ActionOf<Type> => action.type === type,
  );
}
