import { count, listOf } from '../../../model/wording.ts';
import type { SharedColumn } from './shared-column.ts';

const MOST_NAMED = 3;

/** A cell may hold a whole paragraph. */
const LONGEST_VALUE = 40;

function subjectOf(columns: readonly SharedColumn[], verb: string): string {
  const labels = columns.map(({ label }) => label);
  const named =
    labels.length > MOST_NAMED + 1
      ? [...labels.slice(0, MOST_NAMED), count(labels.length - MOST_NAMED, 'more column')]
      : labels;
  const isPlural = labels.length > 1 || /[^su]s$/i.test(labels[0] ?? '');
  return `${listOf(named)} ${verb}${isPlural ? '' : 's'}`;
}

/** "minutes and goals agree". */
export function describeAgreeing(columns: readonly SharedColumn[]): string {
  return subjectOf(columns, 'agree');
}

/** "same wikidata_id". */
export function describeSameIds(columns: readonly SharedColumn[]): string {
  return `same ${listOf(columns.map(({ label }) => label))}`;
}

/** "wikidata_id differs (Q111 / Q222)", or of several "minutes and goals differ". */
export function describeDiffering(columns: readonly SharedColumn[], a: number, b: number): string {
  const [only, second] = columns;
  const text = subjectOf(columns, 'differ');
  if (!only || second) return text;
  const values = [a, b].map((record) => only.partsOf(record).join(', '));
  return values.some(({ length }) => length > LONGEST_VALUE) ? text : `${text} (${values.join(' / ')})`;
}
