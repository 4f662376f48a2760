import type { Schema } from '../../model/schema.ts';
import { type Column, isUnique } from './column.ts';
import { pairs, wordsOf } from './header-key.ts';
import { ID, OTHER_THINGS, ROLES, SUBJECTS, WEAK_IDS } from './vocabulary.ts';

export interface ProviderColumn {
  readonly column: Column;
  readonly provider: string;
}

/** The columns headed `<provider>_<type>_id`. */
export function providerColumns(columns: readonly Column[], type: string): ProviderColumn[] {
  const ending = new RegExp(`^(.+?)[_ -]+${wordsOf(type).join('[_ -]?')}[_ -]?id$`, 'i');
  return columns.flatMap((column) => {
    const spelt = ending.exec(column.header.replace(/(?<=[a-z])(?=[A-Z][a-z]+I[dD]$)/, '_'))?.[1];
    if (spelt === undefined || spelt.includes('.')) return [];
    // `provider_a` and `club_sheet` are providers, `home` and `on_loan_from` are not.
    const words = wordsOf(spelt);
    const isRole = spelt.toLowerCase().startsWith('provider_')
      ? false
      : words.every((word) => ROLES.has(word));
    if (isRole || words.some((word) => word === 'home' || word === 'away')) return [];
    const isExact = column.header === `${spelt}_${type}_id`;
    return [{ column, provider: isExact ? spelt : spelt.toLowerCase().replaceAll(' ', '_') }];
  });
}

/** The column headed `player_id`, `id_jugador` or the like. */
export function typedIdColumn(columns: readonly Column[], type: string): Column | undefined {
  const subjects = SUBJECTS[type] ?? [wordsOf(type).join('')];
  return firstOf(columns, [`provider${subjects[0] ?? ''}id`, ...pairs(subjects, ID)]);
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
  const names =
    identity.length === 0 ? [] : column.cells.map((_, row) => identity.map(({ cells }) => cells[row]).join());
  const distinct = new Set(column.cells.map((id, row) => `${id},${names[row] ?? ''}`));
  return fill(column) > 0.5 && new Set(column.cells).size >= distinct.size * 0.9;
}

function isForeignId({ words }: Column): boolean {
  return words.at(-1) === 'id' && !words.some((word) => OTHER_THINGS.has(word) || ROLES.has(word));
}

/** The provider column that stands for the file: the only one, or the one that the file is named after. */
export function ownProviderColumn(columns: readonly Column[], schema: Schema, fileProvider: string) {
  const named = providerColumns(columns, schema.type);
  const fileKey = wordsOf(fileProvider).join('');
  const eponymous = named.find(({ provider }) => fileKey.includes(wordsOf(provider).join('')));
  if (eponymous) return eponymous;
  const plain = typedIdColumn(columns, schema.type) ?? firstOf(columns, ID);
  const [fullest] = named.toSorted((a, b) => fill(b.column) - fill(a.column));
  // Beside the file's own ids, several providers' ids, or one's with gaps, are cross-references.
  const isReference = plain && fullest && (named.length > 1 || fill(fullest.column) < fill(plain));
  return isReference || plain?.key.startsWith('provider') ? undefined : fullest;
}

/** An id column that names no provider. `identity` holds the columns that say which record a row is. */
export function plainIdColumn(free: readonly Column[], schema: Schema, identity: readonly Column[]) {
  const typed = typedIdColumn(free, schema.type);
  if (typed) return typed;
  const bare = firstOf(free, ID);
  if (bare) return bare;
  const weak = [firstOf(free, WEAK_IDS), ...free.filter(isForeignId)];
  return weak.find(
    (column) =>
      column?.values.length && (isUnique(column) || identifies(column, identity)) && fill(column) > 0.9,
  );
}
