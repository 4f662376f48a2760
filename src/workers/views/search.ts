import type { Mapping } from '../../model/mapping.ts';
import { countRows, type ProviderRecord, type RecordRef, valueAt } from '../../model/record.ts';
import type { Workspace } from '../../project/index.ts';
import { perSync } from './cache.ts';
import { describe, fold, nameOf, teamName } from './describe.ts';
import { fuzzySearch, wordsOf } from './fuzzy.ts';
import { teammatesAt } from './members.ts';
import { displacedBy, LEAST_CLAIM, LEAST_PLAUSIBLE, oddsBetween, recordsWith } from './rivals.ts';

interface Found {
  readonly record: ProviderRecord;
  /** Orders those that the evidence cannot. Above 1 it outranks the evidence too. */
  readonly closeness: number;
}

const MAX_HITS = 30;

/** The engine's candidates and the teammates are always among them. */
const MOST_WEIGHED = 400;

/** Typing a name speaks for it. Without that, a record is chosen only if it is more likely than not. */
const LEAST_CHOSEN_UNTYPED = 0.5;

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

/** The records that the text finds, and how closely: by id, by all its words, or by near spellings. */
function matching(workspace: Workspace, mapping: Mapping, provider: string, query: string): Found[] {
  const texts = searchTexts(workspace, mapping.schema.type);
  const records = recordsAt(mapping, provider);
  const words = wordsOf(query);
  const byId = mapping.recordOf({ provider, id: query });
  const closenessOf = (record: ProviderRecord) => {
    if (record === byId) return 2;
    return Number(words.every((word) => texts.get(record)?.includes(word)));
  };
  const near = fuzzySearch(
    records,
    records.map((record) => texts.get(record) ?? ''),
    query,
  );
  return [...new Set(byId ? [byId, ...near] : near)].map((record) => ({
    record,
    closeness: closenessOf(record),
  }));
}

/** What to offer before anything is typed, where there are no teammates: namesakes, and then anyone. */
function strangers(workspace: Workspace, mapping: Mapping, subject: ProviderRecord, provider: string) {
  const namesakes = matching(workspace, mapping, provider, nameOf(workspace, mapping, subject));
  const others = recordsAt(mapping, provider).slice(0, MOST_WEIGHED);
  return [...namesakes.map(({ record }) => record), ...others];
}

/**
 * One provider's records that `ref` could be linked to, the plausible ones first, and each part by the engine's odds.
 * `isChosen` says whether the first is plausible enough, and alone enough, for Enter to link it.
 */
export function search(workspace: Workspace, type: string, ref: RecordRef, provider: string, query: string) {
  const mapping = workspace.mapping(type);
  const subject = mapping.recordOf(ref);
  if (!subject) return { ref, query, hits: [], isChosen: false };
  const own = recordsWith(mapping, subject);
  const text = query.trim();
  const teammates = own.flatMap((record) => teammatesAt(workspace, mapping, record, provider));
  const candidates = workspace.sync.candidatesOf(type, subject).map(({ b }) => b);
  const near = new Set([...candidates.filter((record) => record.provider === provider), ...teammates]);
  const suggested = () =>
    [
      ...new Set([
        ...near,
        ...(teammates.length > 0 ? [] : strangers(workspace, mapping, subject, provider)),
      ]),
    ].map((record) => ({ record, closeness: Number(displacedBy(mapping, subject, record).length === 0) }));
  const found = text ? matching(workspace, mapping, provider, text) : suggested();
  const hits = found
    .filter(({ record }) => !own.includes(record))
    .sort((x, y) => Number(near.has(y.record)) - Number(near.has(x.record)))
    .slice(0, MOST_WEIGHED)
    .map(({ record, closeness }) => {
      const { weight, confidence } = oddsBetween(workspace, mapping, subject, record);
      const displaced = displacedBy(mapping, subject, record);
      const chance = displaced.length === 0 && confidence >= LEAST_PLAUSIBLE ? confidence : 0;
      return { record, closeness, weight, confidence, displaced, chance };
    })
    .sort(
      (x, y) =>
        Number(y.closeness > 1) - Number(x.closeness > 1) ||
        y.chance - x.chance ||
        y.closeness - x.closeness ||
        y.weight - x.weight,
    )
    .slice(0, MAX_HITS);
  const view = (record: ProviderRecord) => describe(workspace, mapping, record);
  const [first = 0, second = 0] = hits.map(({ chance }) => chance);
  return {
    ref,
    query,
    hits: hits.map(({ record, confidence, displaced }) => ({
      ...view(record),
      confidence,
      /** The records that would have to give way if it were linked. */
      displaced: displaced.map(view),
    })),
    isChosen: first >= (text ? LEAST_PLAUSIBLE : LEAST_CHOSEN_UNTYPED) && second < LEAST_CLAIM,
  };
}
