// The sentences that the page and the command line both say about imports, merges and upgrades.
import { increment } from './collections.ts';
import type { Authorship } from './decision.ts';
import { count, describeSize, figure } from './wording.ts';

/**
 * What became of a row of a mapping table. `linked`: it gave a new link between loaded records. `known`: its links
 * stood already. `leftOut`: an id or a link was refused. `waiting`: its links name ids that no loaded record has.
 * `review`: it is marked as to review. `single`: it has fewer than two ids of the providers.
 */
export type RowOutcome = keyof typeof ROW_OUTCOMES;

const ROW_OUTCOMES = {
  linked: 'with a new link',
  known: 'linked already',
  leftOut: 'left out',
  waiting: 'waiting for an id that is not loaded',
  review: 'marked as to review',
  single: 'with fewer than two of these providers’ ids',
};

/**
 * What became of a colleague's answer. `known`: it stands here already. `conflict`: it contradicts one that stands,
 * and is asked about. `declined`: it has been here before, and was withdrawn. `leftOut`: its records are not here.
 */
export type AnswerOutcome = keyof typeof ANSWER_OUTCOMES;

const ANSWER_OUTCOMES = {
  taken: 'taken',
  known: 'known already',
  conflict: 'in conflict',
  declined: 'set aside here earlier',
  leftOut: 'left out',
};

function listed<Key extends string>(
  words: Record<Key, string>,
  counts: Readonly<Record<Key, number>>,
  noun: string,
): string {
  const keys = (Object.keys(words) as Key[]).filter((key) => counts[key] > 0);
  const total = keys.reduce((sum, key) => sum + counts[key], 0);
  const parts = keys.map((key) => `${figure(counts[key])} ${words[key]}`);
  return `${count(total, noun)}${total > 0 ? ': ' : ''}${parts.join(', ')}.`;
}

export function describeRows(outcomes: Readonly<Record<RowOutcome, number>>): string {
  return listed(ROW_OUTCOMES, outcomes, 'row');
}

export function describeUnknown(ids: {
  provider: string;
  count: number;
  cause: string;
  isKept: boolean;
}): string {
  const fate = ids.isKept ? 'Any links wait for a file that has them.' : 'They are left out.';
  return `${count(ids.count, `${ids.provider} id is`, `${ids.provider} ids are`)} in no loaded file: ${ids.cause}. ${fate}`;
}

export function describeAnswers(merged: {
  outcomes: Readonly<Record<AnswerOutcome, number>>;
  imported: number;
  overruled: number;
  retracted: number;
}): string[] {
  const { outcomes, imported, overruled, retracted } = merged;
  return [
    listed(ANSWER_OUTCOMES, outcomes, 'answer'),
    imported > 0 && `Passed over: ${count(imported, 'decision')} from imported tables.`,
    overruled > 0 && `${count(overruled, 'imported link')} gave way.`,
    retracted > 0 && `${count(retracted, 'answer')} from an earlier merge went, as withdrawn since.`,
  ].filter((sentence) => sentence !== false);
}

/** "40 one by one", "12 in bulk by Ana", "5,825 by import", the most first. */
export function describeAuthorships(all: readonly Authorship[]): string[] {
  const counts = new Map<string, number>();
  for (const { by, how, from } of all) {
    const who = by ?? (from === undefined ? undefined : 'a colleague');
    const words =
      how === 'import'
        ? 'by import'
        : `${how === 'bulk' ? 'in bulk' : 'one by one'}${who ? ` by ${who}` : ''}`;
    increment(counts, words);
  }
  return [...counts].sort(([, a], [, b]) => b - a).map(([words, number]) => `${figure(number)} ${words}`);
}

export function describeOldRevisions(old: { count: number; bytes: number }): string {
  return `${count(old.count, 'old revision')} (${describeSize(old.bytes)})`;
}

export const UPGRADE_TITLE = 'Opened by a newer Teamsheet';

export const LINKS_UNKNOWN =
  'Its links had not been exported since its files last changed, so they cannot be compared.';
