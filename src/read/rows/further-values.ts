/** A line may name two teams and several nationalities, whereas a row has one value for each field. */
import type { SourceRow, Values } from '../../model/record.ts';
import { BETWEEN_NATIONS } from '../values/nations.ts';
import type { OpenValues } from './assemble.ts';

/** These hold at the line's first team only. */
const OF_THE_TEAM = ['team_id', 'team_name', 'jersey_number', 'match_id', 'competition_id'];

function teamOf({ other_team_id: id, other_team_name: name }: Values): Values {
  return { ...(id && { team_id: id }), ...(name && { team_name: name }) };
}

/** Leaves the first team and nationality in `values`, and gives a copy of them for each of the others. */
export function furtherValues(values: OpenValues, parts: Values): Values[] | undefined {
  const { other_team_name: otherTeam, other_nationality: otherNation } = parts;
  if (!otherTeam && !otherNation && !values.nationality?.includes(BETWEEN_NATIONS)) return undefined;
  const listed = [values.nationality, otherNation].flatMap((cell) => cell?.split(BETWEEN_NATIONS) ?? []);
  const [nation, ...nations] = new Set(listed);
  if (nation) values.nationality = nation;
  if (values.team_name === undefined && values.team_id === undefined) Object.assign(values, teamOf(parts));

  const further: Values[] = nations.map((nationality) => ({ ...values, nationality }));
  if (otherTeam && otherTeam !== values.team_name) {
    const own = Object.entries(values).filter(([field]) => !OF_THE_TEAM.includes(field));
    further.push({ ...Object.fromEntries(own), ...teamOf(parts) });
  }
  return further.length > 0 ? further : undefined;
}

export function withFurtherRows(
  rows: SourceRow[],
  further: ReadonlyMap<number, readonly Values[]>,
): SourceRow[] {
  if (!rows.some(({ line }) => further.has(line))) return rows;
  return rows.flatMap((row) => [
    row,
    ...(further.get(row.line) ?? []).map((values) => ({ ...row, values, isFurther: true })),
  ]);
}
