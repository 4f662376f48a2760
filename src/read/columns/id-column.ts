import type { Schema } from '../../model/schema.ts';
import { type Column, isRowCount, isUnique } from './column.ts';
import type { Assignment } from './fields.ts';
import { pairs, wordsOf } from './header-key.ts';
import { ADDRESSES, CODE, ID, OTHER_THINGS, ROLES, SUBJECTS, WEAK_IDS } from './words.ts';

export interface ProviderColumn {
  readonly column: Column;
  readonly provider: string;
}

const NEARLY_ALL = 0.9;

const TYPED_IDS = new Map(Object.entries(SUBJECTS).map(([type, words = []]) => [type, pairs(words, ID)]));

/**
 * The columns headed `<provider>_<type>_id`. Words such as `assist` or `club` say which player or team is meant,
 * and are taken for a provider only where the table has no other id.
 */
export function providerColumns(columns: readonly Column[], type: string): ProviderColumn[] {
  const ending = new RegExp(`^([^.]+?)[_ -]{1,3}${wordsOf(type).join('[_ -]?')}[_ -]?id$`, 'i');
  const found = columns.flatMap((column) => {
    const spelt = ending.exec(column.header.replace(/(?<=[a-z])(?=[A-Z][a-z]+I[dD]$)/, '_'))?.[1];
    if (spelt === undefined || /^provider$|(^|_)(home|away)($|_)/i.test(spelt)) return [];
    const isExact = column.header === `${spelt}_${type}_id`;
    const isRole = !/^provider_/i.test(spelt) && wordsOf(spelt).every((word) => ROLES.has(word));
    return { column, provider: isExact ? spelt : spelt.toLowerCase().replaceAll(' ', '_'), isRole };
  });
  const named = found.filter(({ isRole }) => !isRole);
  return named.length > 0 || typedIdColumn(columns, type) || firstOf(columns, ID) ? named : found;
}

/** The column headed `player_id`, `id_jugador` or the like. */
export function typedIdColumn(columns: readonly Column[], type: string): Column | undefined {
  const subject = wordsOf(type).join('');
  return firstOf(columns, [`provider${subject}id`, ...(TYPED_IDS.get(type) ?? pairs([subject], ID))]);
}

export function firstOf(columns: readonly Column[], keys: readonly string[]): Column | undefined {
  const found = columns.filter(({ key }) => keys.includes(key));
  return found.sort((a, b) => keys.indexOf(a.key) - keys.indexOf(b.key))[0];
}

function fill({ cells, values }: Column): number {
  return cells.length === 0 ? 1 : values.length / cells.length;
}

/** Whether rows with one id have one name, nearly always. A team's id or a shirt number does not. */
function identifies(column: Column, identity: readonly Column[]): boolean {
  if (identity.length === 0) return isUnique(column);
  const distinct = new Set(
    column.cells.map((id, row) => [id, ...identity.map(({ cells }) => cells[row])].join()),
  );
  return new Set(column.cells).size >= distinct.size * NEARLY_ALL;
}

function isForeignId({ words }: Column): boolean {
  return words.includes('id') && !words.some((word) => OTHER_THINGS.has(word) || ROLES.has(word));
}

/** The provider column that stands for the file: the only one, or the one that the file is named after. */
export function ownProviderColumn(columns: readonly Column[], schema: Schema, fileProvider: string) {
  const named = providerColumns(columns, schema.type);
  const fileKey = ` ${wordsOf(fileProvider).join(' ')} `;
  const eponymous = named.find(({ provider }) => fileKey.includes(` ${wordsOf(provider).join(' ')} `));
  if (eponymous) return eponymous;
  const plain = typedIdColumn(columns, schema.type) ?? firstOf(columns, ID);
  const [fullest] = named.toSorted((a, b) => fill(b.column) - fill(a.column));
  // Beside the file's own ids, several providers' ids, or one's with gaps, are cross-references.
  const isReference = plain && fullest && (named.length > 1 || fill(fullest.column) < fill(plain));
  return isReference || plain?.key.startsWith('provider') ? undefined : fullest;
}

/** An id column that names no provider. */
export function plainIdColumn(
  free: readonly Column[],
  schema: Schema,
  assigned: Assignment,
): Column | undefined {
  const clear = typedIdColumn(free, schema.type) ?? firstOf(free, ID);
  if (clear) return clear;
  // A player keeps an id from club to club.
  const naming = schema.identity.filter((field) => schema.type === 'team' || !field.startsWith('team_'));
  const identity = [...naming, 'last_name'].flatMap((field) => assigned.get(field) ?? []);
  const headed = (keys: readonly string[]) => keys.flatMap((key) => firstOf(free, [key]) ?? []);
  const numbered = headed(pairs(SUBJECTS[schema.type] ?? [schema.type], CODE)).filter(
    (column) => !isRowCount(column),
  );
  const weak = [...numbered, ...headed(WEAK_IDS), ...free.filter(isForeignId), ...headed(ADDRESSES)];
  return weak.find(
    (column) => column.values.length > 0 && fill(column) > NEARLY_ALL && identifies(column, identity),
  );
}
