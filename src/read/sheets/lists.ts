/** Which tables of an API's answer or a web page to read: for each type the best, with those that go on with it. */
import { groupBy } from '../../model/collections.ts';
import { INHERITED } from '../columns/column.ts';
import type { PlanContext } from '../columns/guess.ts';
import { wordsOf } from '../columns/header-key.ts';
import { headerFor, isReadable, planTable, type Sheet } from '../columns/plan.ts';
import { listedType, SUBJECTS } from '../columns/words.ts';
import { type Choice, isCorrectedIn, noteOnUnread, withoutCorrections } from './sheets.ts';
import { stacked, type SourceTable } from '../tables/table.ts';

/** Between the names of lists that are read as one. */
const AND = ' + ';

/** A list called `lineups` is meant, though the `events` beside it name as many players. */
const WEIGHT_OF_A_NAME = 3;

/** Lists that go on with one another have at least this share of their keys in common. */
const SHARED_KEYS = 0.5;

function keyOf({ key, name }: SourceTable): string {
  return key ?? name;
}

function isNamedAsIs({ table, schema }: Sheet): boolean {
  return [keyOf(table), ...wordsOf(keyOf(table)).slice(-1)].some((word) => listedType(word) === schema.type);
}

/** Whether a list surely holds records of its type. A match's goals are not its players, nor are its referees. */
function isSureList(sheet: Sheet): boolean {
  const { table, schema, fields } = sheet;
  if (!isReadable(sheet) || table.rows.length === 0) return false;
  // The parts of a squad have titles, such as "Defenders".
  if (headerFor(sheet, 'player_name') === 'title') return false;
  // An answer has a name and a team of its own too, but no date of birth or id.
  const isBare = table.rows.length === 1 && !fields.has('id') && !fields.has('birth_date');
  if (schema.type === 'player' && isBare && !isNamedAsIs(sheet)) return false;
  if (table.placement === 'aside') return !Object.hasOwn(SUBJECTS, schema.type);
  if (table.placement === 'inner' && schema.type === 'player') {
    const isEvent = table.headers.some((header) => /^(min|minute|time|clock)\b/i.test(header));
    return !isEvent && ['birth_date', 'jersey_number', 'position'].some((field) => fields.has(field));
  }
  return sheet.isFirm || (sheet.isSure && isNamedAsIs(sheet));
}

/** One text for each record that a list holds: its id, or else its names and dates. */
function membersOf({ table, schema, fields }: Sheet): Set<string> {
  const telling = fields.has('id')
    ? ['id']
    : [...schema.needed.flat(), 'last_name', 'player_nickname', 'fixture'];
  const columns = telling.flatMap((field) => fields.get(field) ?? []);
  return new Set(table.lines.map((_, row) => columns.map((index) => table.rows.cell(row, index)).join()));
}

function areAlike(a: Sheet, b: Sheet): boolean {
  const keysOf = ({ table }: Sheet) =>
    new Set(
      table.headers.flatMap((header) => (header.startsWith(INHERITED) ? [] : header.replace(/\..*/, ''))),
    );
  const [own, others] = [keysOf(a), keysOf(b)];
  const shared = [...own].filter((key) => others.has(key)).length;
  return (
    shared >= Math.max(own.size, others.size) * SHARED_KEYS &&
    ['id', ...a.schema.needed.flat()].every((field) => headerFor(a, field) === headerFor(b, field))
  );
}

/** Of one type's lists: the best with its siblings, and the others that hold records besides. */
function gather(sheets: readonly Sheet[]): { table: SourceTable; unread: Sheet[] } {
  const ranked = sheets
    .map((sheet) => {
      const members = membersOf(sheet);
      const merit = members.size * sheet.fields.size * (isNamedAsIs(sheet) ? WEIGHT_OF_A_NAME : 1);
      return { sheet, members, merit };
    })
    .sort((a, b) => b.merit - a.merit);
  const taken: Sheet[] = [];
  const unread: Sheet[] = [];
  const known = new Set<string>();
  for (const { sheet, members } of ranked) {
    if ([...members].every((member) => known.has(member))) continue;
    if (areAlike(taken[0] ?? sheet, sheet)) {
      taken.push(sheet);
      for (const member of members) known.add(member);
    } else if (isNamedAsIs(sheet)) unread.push(sheet);
  }
  const tables = sheets.filter((sheet) => taken.includes(sheet)).map(({ table }) => table);
  return { table: stacked(tables.map(({ name }) => name).join(AND), tables), unread };
}

/** The list that the analyst has chosen, or the several. A longer path may lead to it than once did. */
export function listNamed(name: string, tables: readonly SourceTable[]): SourceTable | undefined {
  const find = (one: string) =>
    tables.find((table) => table.name === one) ??
    tables.find((table) => table.name.endsWith(`.${one}`) || table.name === `${one}.sides`);
  const several = name.split(AND).flatMap((one) => find(one) ?? []);
  return find(name) ?? (several.length > 0 ? stacked(name, several) : undefined);
}

function asTyped(context: PlanContext, type: string | undefined): PlanContext {
  return { ...context, options: { ...context.options, type } };
}

/** By the list's own key, since what a file is called says nothing of each of its lists. */
function planList(table: SourceTable, context: PlanContext): Sheet {
  // A team has a name, a country and a team around it, just as a player has.
  const isTeams =
    listedType(keyOf(table)) === 'team' &&
    !table.headers.some((header) => /^(player|athlete)(?!s)/i.test(header));
  return planTable(table, { ...asTyped(context, isTeams ? 'team' : undefined), titles: [keyOf(table)] });
}

/**
 * Undefined where no list surely holds the type that is asked for, or any. Beyond that the type that is wanted
 * changes nothing, so that a project reopens as it was read.
 */
export function chooseLists(tables: readonly SourceTable[], context: PlanContext): Choice | undefined {
  const { schemas, wanted, options } = context;
  const plain = asTyped({ ...withoutCorrections(context), wanted: undefined }, undefined);
  const sheets = tables.map((table) => planList(table, plain));
  const sure = sheets.filter(isSureList);
  const byType = groupBy(sure, ({ schema }) => schema.type);
  const gathered = schemas.toReversed().flatMap(({ type }) => {
    const own = (options.type ?? type) === type ? byType.get(type) : undefined;
    return own ? { type, ...gather(own) } : [];
  });
  const first = gathered.find(({ table }) => isCorrectedIn(table, options));
  if (!first) return undefined;
  const main = planTable(first.table, asTyped(context, first.type));
  const further = gathered
    .filter((one) => one !== first)
    .map(({ type, table }) => planTable(table, { ...asTyped(plain, type), fileProvider: main.provider }))
    // Teams without ids add nothing to those that the players and matches name.
    .filter(({ schema, fields }) => schema.type !== 'team' || fields.has('id'));
  const isWantedThere = [main, ...further].some(
    ({ schema }) => schema.type === (options.type ?? wanted ?? schema.type),
  );
  if (!isWantedThere) return undefined;
  // A longer list that does not tell what it holds may be the one that was meant.
  const longer = sheets
    .filter((sheet) => !sure.includes(sheet) && isReadable(sheet))
    .filter(({ table }) => !table.placement && table.rows.length > main.table.rows.length);
  return { main, further, notes: noteOnUnread([...first.unread, ...longer], main) };
}
