import { increment } from '../../model/collections.ts';
import type { Mapping } from '../../model/mapping.ts';
import { countRows, type ProviderRecord, type RecordRef, valueAt } from '../../model/record.ts';
import type { Workspace } from '../../project/index.ts';
import { perSync } from './cache.ts';
import { displacedBy } from './comparison.ts';
import { describe, fold, nameOf, teamName } from './describe.ts';
import { fuzzySearch } from './fuzzy.ts';
import { membersOf } from './members.ts';

const MAX_HITS = 30;

/** All that each record of a type can be found by: its names, dates, teams and id. */
export const searchTexts = perSync((workspace, type: string) => {
  const mapping = workspace.mapping(type);
  const { fields, teamRoles = [] } = mapping.schema;
  const searched = fields.filter(({ kind }) => kind === 'name' || kind === 'date');
  const texts = new Map<ProviderRecord, string>();
  for (const record of mapping.entities.flatMap(({ records }) => records)) {
    const parts = new Set<string | undefined>();
    for (let row = 0; row < countRows(record); row++)
      for (const { name } of searched) parts.add(valueAt(record, row, name));
    // A team that the row gives only by id has its name in another file.
    for (const role of teamRoles.filter((role) => valueAt(record, 0, `${role}_name`) === undefined)) {
      for (const team of mapping.teamsOf(record, role)) parts.add(teamName(workspace, team));
    }
    texts.set(record, fold([...parts, record.id].join(' ')));
  }
  return texts;
});

function recordsAt({ entities }: Mapping, provider: string): ProviderRecord[] {
  const found: ProviderRecord[] = [];
  for (const { records } of entities)
    for (const record of records) if (record.provider === provider) found.push(record);
  return found;
}

/** What to offer before anything is typed: the records of the subject's teams, those still free first. */
function neighbours(workspace: Workspace, mapping: Mapping, subject: ProviderRecord, provider: string) {
  const { type, teamRoles = [] } = mapping.schema;
  const members = teamRoles
    .flatMap((role) => mapping.teamsOf(subject, role))
    .flatMap((team) => workspace.mapping('team').entityOf(team)?.records ?? [])
    .filter((team) => team.provider === provider)
    .flatMap((team) => membersOf(workspace, type, team));
  const isFree = (record: ProviderRecord) =>
    mapping.entityOf(record)?.records.every(({ provider }) => provider !== subject.provider);
  if (members.length === 0) return recordsAt(mapping, provider).filter(isFree);
  const sharedTeams = new Map<ProviderRecord, number>();
  for (const record of members) increment(sharedTeams, record);
  return [...sharedTeams]
    .sort(([a, ofA], [b, ofB]) => Number(isFree(b)) - Number(isFree(a)) || ofB - ofA)
    .map(([record]) => record);
}

function matching(workspace: Workspace, mapping: Mapping, provider: string, query: string) {
  const texts = searchTexts(workspace, mapping.schema.type);
  const records = recordsAt(mapping, provider);
  const found = fuzzySearch(
    records,
    records.map((record) => texts.get(record) ?? ''),
    query,
  );
  // Fuse scores a word found inside a longer name or id as highly as the name or id itself.
  const named = found.filter((record) => fold(nameOf(workspace, mapping, record)) === fold(query));
  const byId = mapping.recordOf({ provider, id: query });
  return [...(byId ? [byId] : []), ...named, ...found];
}

/** One provider's records that `ref` could be linked to. */
export function search(workspace: Workspace, type: string, ref: RecordRef, provider: string, query: string) {
  const mapping = workspace.mapping(type);
  const subject = mapping.recordOf(ref);
  if (!subject) return { query, hits: [] };
  const own = mapping.entityOf(subject)?.records ?? [];
  const found = query.trim()
    ? matching(workspace, mapping, provider, query.trim())
    : neighbours(workspace, mapping, subject, provider);
  const hits = [...new Set(found)]
    .filter((record) => !own.includes(record))
    .slice(0, MAX_HITS)
    .map((record) => ({
      ...describe(workspace, mapping, record),
      /** The records that would have to give way if it were linked. */
      displaced: displacedBy(mapping, subject, record).map((other) => describe(workspace, mapping, other)),
    }));
  return { query, hits };
}
