// What the filters offer, in order and with their labels. The address is checked against them too.
import type { QueueKind, RowFilter } from './types.ts';

export const QUEUE_KINDS: Record<QueueKind, string> = {
  all: 'All kinds',
  team: 'On teams',
  rivals: 'With rivals',
  adjusted: 'Date adjusted',
  clash: 'Clashes',
  changed: 'Changed',
  conflict: 'Conflicts',
  skipped: 'Skipped',
};

export const ROW_STATUSES: Record<NonNullable<RowFilter['status']>, string> = {
  linked: 'Linked',
  confirmed: 'Confirmed',
  review: 'Review',
  unlinked: 'Unlinked',
  you: 'Settled by you',
  colleagues: 'Settled by colleagues',
  import: 'Settled by import',
};

export const ROW_FLAGS: Record<NonNullable<RowFilter['only']>, string> = {
  adjusted: 'Date adjusted',
  duplicate: 'Probable duplicates',
  clash: 'Clashes',
  flagged: 'Contradictions',
  crowd: 'Too many namesakes',
};

/** Each is followed by a provider's name. */
export const ROW_SHARES: Record<NonNullable<RowFilter['coverage']>['share'], string> = {
  missing: 'Missing at',
  linked: 'Linked at',
  asked: 'In a question at',
  unlinked: 'Unlinked at',
};

export function entriesOf<Value extends string>(choices: Record<Value, string>): [Value, string][] {
  return Object.entries(choices) as [Value, string][];
}

/** The text, where it is one of the choices. */
export function oneOf<Value extends string>(
  choices: Record<Value, string>,
  text: string | null,
): Value | undefined {
  return entriesOf(choices).find(([value]) => value === text)?.[0];
}
