import Fuse from 'fuse.js';
import type { Mapping } from '../../model/mapping.ts';
import { type ProviderRecord, type RecordRef, valuesOf } from '../../model/record.ts';
import type { Workspace } from '../../project/index.ts';
import { perObject } from './cache.ts';
import { displacedBy } from './comparison.ts';
import { describe, fold, nameOf, type RecordView } from './describe.ts';

export interface SearchHit extends RecordView {
  /** The records that would have to give way if it were linked. */
  readonly displaced: readonly RecordView[];
}

const MAX_HITS = 30;

/** Fuse takes about 10 ms for each thousand texts, so it is given only the likeliest. */
const MAX_FUZZY_TEXTS = 3000;

/** A misspelt word nearly always keeps a run of three of its letters. */
const RUN = 3;

/** All that a record can be found by: its names, team, date and id. */
export const searchText = perObject((record: ProviderRecord, workspace: Workspace, mapping: Mapping) => {
  const { name, detail } = describe(workspace, mapping, record);
  const names = mapping.schema.fields.filter(({ kind }) => kind === 'name');
  const others = names.flatMap((field) => valuesOf(record, field.name)).filter((other) => other !== name);
  return fold([name, ...others, detail, record.id].join(' '));
});

export function wordsOf(query: string): string[] {
  return fold(query).split(/\s+/).filter(Boolean);
}

/** The items whose text has every word or a near spelling of it, best first. */
export function fuzzySearch<Item>(
  items: readonly Item[],
  text: (item: Item) => string,
  query: string,
): Item[] {
  const runs = wordsOf(query).flatMap((word) =>
    Array.from({ length: Math.max(1, word.length - RUN + 1) }, (_, at) => word.slice(at, at + RUN)),
  );
  const likeliest =
    items.length <= MAX_FUZZY_TEXTS
      ? items
      : items
          .map((item) => ({ item, shared: runs.filter((run) => text(item).includes(run)).length }))
          .filter(({ shared }) => shared > 0)
          .sort((a, b) => b.shared - a.shared)
          .slice(0, MAX_FUZZY_TEXTS)
          .map(({ item }) => item);
  const options = { useTokenSearch: true, tokenMatch: 'all', threshold: 0.3, ignoreFieldNorm: true } as const;
  return new Fuse(likeliest.map(text), options)
    .search(fold(query))
    .map(({ refIndex }) => likeliest[refIndex] as Item);
}

/** What to offer before anything is typed: the records of the subject's teams, those still free first. */
function neighbours(
  workspace: Workspace,
  mapping: Mapping,
  subject: ProviderRecord,
  records: ProviderRecord[],
) {
  const teams = workspace.mapping('team');
  const teamsOf = (record: ProviderRecord) =>
    (mapping.schema.teamRoles ?? []).flatMap((role) =>
      mapping.teamsOf(record, role).map((team) => teams.entityOf(team)),
    );
  const own = teamsOf(subject);
  return records
    .map((record) => ({
      record,
      shared: teamsOf(record).filter((team) => own.includes(team)).length,
      taken: Number(mapping.entityOf(record)?.records.some(({ provider }) => provider === subject.provider)),
    }))
    .filter(({ shared, taken }) => (own.length > 0 ? shared > 0 : !taken))
    .slice(0, MAX_FUZZY_TEXTS)
    .sort((a, b) => a.taken - b.taken || b.shared - a.shared)
    .map(({ record }) => record);
}

/** One provider's records that `ref` could be linked to. */
export function search(workspace: Workspace, type: string, ref: RecordRef, provider: string, query: string) {
  const mapping = workspace.mapping(type);
  const subject = mapping.recordOf(ref);
  if (!subject) return { query, hits: [] };
  const own = mapping.entityOf(subject);
  const records = mapping.entities
    .filter((entity) => entity !== own)
    .flatMap((entity) => entity.records.filter((record) => record.provider === provider));
  const text = (record: ProviderRecord) => searchText(record, workspace, mapping);
  const found = query.trim()
    ? fuzzySearch(records, text, query)
    : neighbours(workspace, mapping, subject, records);
  // Fuse scores a word found inside a longer name or id as highly as the name or id itself.
  const typed = fold(query.trim());
  const isExact = (record: ProviderRecord) =>
    [record.id, nameOf(workspace, mapping, record)].map(fold).includes(typed);
  const hits = [...new Set([...found.filter(isExact), ...found])]
    .slice(0, MAX_HITS)
    .map((record): SearchHit => ({
      ...describe(workspace, mapping, record),
      displaced: displacedBy(mapping, subject, record).map((other) => describe(workspace, mapping, other)),
    }));
  return { query, hits };
}
