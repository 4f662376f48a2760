/** A file without ids lists a player once for each club. This makes one record of those. */
import { groupBy } from '../../model/collections.ts';
import { compareText } from '../../model/order.ts';
import { type ProviderRecord, valueOf, valuesOf } from '../../model/record.ts';
import { isMadeId } from './made-ids.ts';

/** FBref's years and days. */
const AGE_TO_THE_DAY = /^\d\d-\d{3}$/;

/**
 * What two records must share to be one player, or undefined where a record says too little. An age is too little:
 * so is a year of birth without a nation, and with a single name too, since Portugal had two Vitinhas born in 2000.
 */
function personOf(record: ProviderRecord): string | undefined {
  const born = valueOf(record, 'birth_date');
  const name = born && valueOf(record, 'player_name');
  if (!name || !isMadeId(record.id)) return undefined;
  const nation = valueOf(record, 'nationality');
  const parts = [record.provider, name, born, nation];
  if (born.length > 'YYYY'.length) return parts.join('\u001f');
  const exactAge = name.includes(' ') ? '' : record.rows[0]?.cells.find((cell) => AGE_TO_THE_DAY.test(cell));
  return nation && exactAge !== undefined ? [...parts, exactAge].join('\u001f') : undefined;
}

function teamsOf(record: ProviderRecord): string[] {
  const own = record.rows.filter(({ isFurther }) => !isFurther);
  return [...new Set(own.map(({ values }) => `${values.team_id ?? ''} ${values.team_name ?? ''}`))];
}

/** Two records in one squad have been told apart already, and a goalkeeper is no outfield player. */
function areOne(records: readonly ProviderRecord[]): boolean {
  const teams = records.flatMap(teamsOf);
  const keepsGoal = records.flatMap((record) =>
    valuesOf(record, 'position').map((position) => /^(gk?|goal.*)$/i.test(position)),
  );
  return new Set(teams).size === teams.length && new Set(keepsGoal).size < 2;
}

/** A mover stands under the first of the ids that were made for him, whatever the order of the rows. */
export function joinMovers(records: readonly ProviderRecord[]): ProviderRecord[] {
  return [...groupBy(records, (record) => personOf(record) ?? record).values()].flatMap((namesakes) => {
    const [first, second] = namesakes.length > 1 ? namesakes.toSorted((a, b) => compareText(a.id, b.id)) : [];
    if (!first || !second || !areOne(namesakes)) return namesakes;
    return { ...first, rows: namesakes.flatMap(({ rows }) => rows) };
  });
}
