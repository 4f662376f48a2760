import type { ProviderRecord, SourceRow } from '../../model/record.ts';
import type { Schema } from '../../model/schema.ts';
import { count } from '../../model/wording.ts';

/** What a provider may start its ids afresh with, the likeliest first. */
const DIVISIONS: Readonly<Record<string, (row: SourceRow) => string | undefined>> = {
  season: ({ values }) => values.season_id,
  competition: ({ values }) => values.competition_id,
  file: ({ origin }) => origin.file,
  team: ({ values }) => values.team_id ?? values.team_name,
  match: ({ values }) => values.match_id,
};

/** So many records show what divides them as well as all would. */
const SAMPLE = 50;

/** What to do about one provider's ids that stand for several. Unless it reissues them, they are single mistakes. */
export function adviceOn(
  records: readonly ProviderRecord[],
  isReissued: boolean,
  { type, plural }: Schema,
): string {
  const { provider } = records[0]!;
  const opening = `${provider} has ${count(records.length, 'id that stands', 'ids that stand')} for several ${plural}`;
  if (!isReissued) return `${opening}. Give each ${type} an id of its own in the file.`;
  const sample = records.slice(0, SAMPLE);
  const [division] =
    Object.entries(DIVISIONS).find(([, of]) => sample.every(({ rows }) => new Set(rows.map(of)).size > 1)) ??
    [];
  if (division === 'file')
    return `${opening}, as they start afresh in each file. Give each file a provider name of its own.`;
  const where = division ? `by ${division}` : 'where its ids start afresh, such as by season';
  return `${opening}. Split its file ${where}, and give each part a provider name of its own.`;
}
