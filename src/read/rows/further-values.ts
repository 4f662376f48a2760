/** A line may name two teams and several nationalities, whereas a row has one value for each field. */
import type { ProviderRecord, Values } from '../../model/record.ts';
import { BETWEEN_NATIONS } from '../values/nations.ts';
import type { OpenRow } from './open-row.ts';

/** These hold at the line's first team only. */
const OF_THE_TEAM = ['team_id', 'team_name', 'jersey_number', 'match_id', 'competition_id'];

export function hasFurtherValues({ columns }: OpenRow): boolean {
  const isListed = columns.get('nationality')?.texts.some((text) => text?.includes(BETWEEN_NATIONS));
  return isListed === true || columns.has('other_team_name') || columns.has('other_nationality');
}

/** Leaves the first team and nationality in the row, and gives a copy of its values for each of the others. */
export function furtherValues(row: OpenRow): Values[] {
  const [otherId, otherTeam] = [row.get('other_team_id'), row.get('other_team_name')];
  const cells = [row.get('nationality'), row.get('other_nationality')];
  if (!otherTeam && !cells[1] && !cells[0]?.includes(BETWEEN_NATIONS)) return [];
  const [nation, ...nations] = new Set(cells.flatMap((cell) => cell?.split(BETWEEN_NATIONS) ?? []));
  if (nation) row.set('nationality', nation);
  if (row.get('team_name') === undefined && row.get('team_id') === undefined) {
    row.fill('team_id', otherId);
    row.fill('team_name', otherTeam);
  }
  const values = row.values();
  const further: Values[] = nations.map((nationality) => ({ ...values, nationality }));
  if (otherTeam && otherTeam !== values.team_name) {
    const own = Object.entries(values).filter(([field]) => !OF_THE_TEAM.includes(field));
    further.push({ ...Object.fromEntries(own), ...(otherId && { team_id: otherId }), team_name: otherTeam });
  }
  return further;
}

export function withFurtherRows(
  record: ProviderRecord,
  further: ReadonlyMap<number, readonly Values[]>,
): ProviderRecord {
  const rows = record.rows.flatMap((row) => [
    row,
    ...(further.get(row.line) ?? []).map((values) => ({ ...row, values, isFurther: true })),
  ]);
  return { ...record, rows };
}
