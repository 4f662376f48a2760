import { type ProviderRecord, type SourceRow, valuesOf } from '../../model/record.ts';
import type { Log } from '../rows/log.ts';
import type { TableRecords } from './records.ts';

const LIST_MARK = /\s*[,;|]\s*/;
const SLASH = /\s*\/\s*/;

/** What follows a comma within one name: "Korea, Republic of", "Congo, DR", "Hellas, S.A.D.". */
const QUALIFIER =
  /\b(rep|republic|dem|democratic|islamic|north|south|the|of|china|ltd|inc|women)\b\.?$|^(\p{L}\.? ?){1,2}$|^(\p{L}\.){2,}$|^(dpr|sad|afc)$|^u?\d+$/iu;

/** With this many names, commas in most of them are a way of writing one club: "Dynamo, Kyiv". */
const NAMES_TO_SHOW_A_HABIT = 4;

function clubLists(names: ReadonlySet<string>): Map<string, string[]> {
  const marked = [...names].filter((name) => /[,;|/]/.test(name));
  const listed = marked.filter((name) => LIST_MARK.test(name));
  const isHabit = names.size >= NAMES_TO_SHOW_A_HABIT && listed.length > names.size / 2;
  const lists = new Map<string, string[]>();
  for (const name of marked) {
    const isListed = LIST_MARK.test(name);
    const clubs = name.split(isListed ? LIST_MARK : SLASH).filter(Boolean);
    if (clubs.length < 2) continue;
    // "Bodø/Glimt" is one club, so a slash parts only clubs that also stand alone in the column.
    const allKnown = clubs.every((club) => names.has(club));
    if (allKnown || (isListed && !isHabit && !clubs.slice(1).some((club) => QUALIFIER.test(club))))
      lists.set(name, clubs);
  }
  return lists;
}

/** Turns each row with several clubs in its team cell into a row for each club. */
export function withClubsSplit(
  { records, teamNames }: TableRecords,
  column: string,
  log: Log,
): readonly ProviderRecord[] {
  const lists = clubLists(teamNames);
  if (lists.size === 0) return records;

  function split(row: SourceRow): SourceRow[] {
    const { team_name: cell = '', team_id: id } = row.values;
    const clubs = lists.get(cell);
    const ids = id?.split(LIST_MARK);
    if (!clubs || (ids && ids.length !== clubs.length)) return [row];
    log.repair(['Two clubs in one cell split'], column, row.line, cell, clubs.join(' + '));
    return clubs.map((club, at) => ({
      ...row,
      values: { ...row.values, team_name: club, ...(ids && { team_id: ids[at] }) },
    }));
  }
  return records.map((record) =>
    valuesOf(record, 'team_name').some((name) => lists.has(name))
      ? { ...record, rows: record.rows.flatMap(split) }
      : record,
  );
}
