/** Rows that repeat an id are one record. This finds the ids that seem to stand for several. */
import { type ProviderRecord, type SourceRow, type Values, valuesByRow } from '../../model/record.ts';
import type { Schema } from '../../model/schema.ts';
import { wordsOf } from '../columns/header-key.ts';
import { type Flaw, note } from '../flaw.ts';
import { doubtAboutId, type Failure } from '../values/coerce.ts';
import { keyOfValues } from './made-ids.ts';

/** A name and a nickname can have no word in common. So many such names under one id are different people. */
const STRANGERS_OF_A_PLACEHOLDER = 3;

function shareWord(one: string, other: string): boolean {
  const words = wordsOf(other);
  return wordsOf(one).some((word) => words.includes(word));
}

/** Whether two rows differ in every field that says which one it is, and no name of theirs shares a word. */
function areStrangers(a: Values, b: Values, { identity }: Schema): boolean {
  let isNamed = false;
  for (const field of identity) {
    const one = a[field];
    const other = b[field];
    // Team names say nothing here: players change clubs, and one club has many names.
    if (one === undefined || other === undefined || field.startsWith('team_')) continue;
    if (one === other || (field.endsWith('_name') && shareWord(one, other))) return false;
    isNamed ||= /_(name|id)$/.test(field);
  }
  return isNamed;
}

/** The first row, and those that have nothing in common with any before them in this list. */
function strangersAmong(rows: readonly SourceRow[], schema: Schema): SourceRow[] {
  const strangers: SourceRow[] = [];
  for (const row of rows) {
    if (!strangers.every(({ values }) => areStrangers(values, row.values, schema))) continue;
    if (strangers.push(row) === STRANGERS_OF_A_PLACEHOLDER) break;
  }
  return strangers;
}

/** Whether all rows have one name or date, as they mostly do. It is told without making objects of them. */
function isPlainlyOne(record: ProviderRecord, { identity }: Schema): boolean {
  return identity.some((field) => {
    const values = field.startsWith('team_') ? [] : valuesByRow(record, field);
    return values[0] !== undefined && values.every((value) => value === values[0]);
  });
}

/** Why a record's id is no id at all, if it is none. */
export function falseId(record: ProviderRecord, schema: Schema): Failure | undefined {
  const doubt = doubtAboutId(record.id);
  if (!doubt && isPlainlyOne(record, schema)) return undefined;
  const { rows } = record;
  if (doubt && new Set(rows.map(({ values }) => keyOfValues(values, schema.needed.flat()))).size > 1)
    return doubt;
  const isCrowded =
    rows.length >= STRANGERS_OF_A_PLACEHOLDER &&
    strangersAmong(rows, schema).length === STRANGERS_OF_A_PLACEHOLDER;
  if (!isCrowded) return undefined;
  return {
    check: `a placeholder, or else an id that several ${schema.plural} share`,
    mend: 'Give each its own id. If the ids start afresh each season, split the file by season, and give each part a provider name of its own.',
  };
}

/** A warning at the first of a record's rows that seems to be about another than its first. */
export function strangerIn(
  record: ProviderRecord,
  schema: Schema,
): { row: SourceRow; flaw: Flaw } | undefined {
  const [first, row] = isPlainlyOne(record, schema) ? [] : strangersAmong(record.rows, schema);
  if (!first || !row) return undefined;
  const place = `line ${first.line}${first.origin.file === row.origin.file ? '' : ` of ${first.origin.file}`}`;
  const check = `has the id of ${place} and nothing else in common with it, yet the two were read as one ${schema.type}`;
  return {
    row,
    flaw: note(check, 'If they are two, give each its own id.', { line: row.line, value: record.id }),
  };
}
