// The queue as a list of lines in groups, to be answered many at a time.
import { groupBy } from '../../model/collections.ts';
import type { Mapping, Question } from '../../model/mapping.ts';
import { compareText } from '../../model/order.ts';
import { keyOf, refOf } from '../../model/record.ts';
import { capitalise } from '../../model/wording.ts';
import type { Answer, Workspace } from '../../project/index.ts';
import { inFirstOrder, lastValue, perObject } from './cache.ts';
import { leadsOf, teamName } from './describe.ts';
import { columnsOf, lineOf } from './line.ts';
import { teamEntitiesOf } from './members.ts';
import { isLost, type QueueItem, queueOf, type QueueQuery, rivalsIn } from './queue.ts';
import { withoutDisplacing } from './rivals.ts';

export type Grouping = 'reason' | 'team';

export interface ListQuery extends QueueQuery {
  readonly grouping: Grouping;
}

export type ListOutline = ReturnType<typeof listOutline>;

/**
 * `likely` lines start out selected. `contested` ones have a rival or would undo something, and are
 * selected only one at a time or by range.
 */
export type Standing = 'likely' | 'doubtful' | 'contested';

/** From this confidence a line without a rival starts out selected. */
const LIKELY = 0.8;

const KIND_TITLES: Record<Question['kind'], string | undefined> = {
  conflict: 'A colleague answered otherwise',
  changed: 'Changed since it was decided',
  clash: 'Clashes with another link',
  doubt: undefined,
};

/** What the names show, or for matches the dates, and how the teams stand. */
const reasonOf = perObject(({ candidates: [{ evidence }] }: Question): string => {
  const [prior] = evidence;
  const lead = evidence.find(({ id }) => id === 'name' || id === 'match_date');
  // Teammates at one club and at several are one group, and teams themselves start from nothing worth naming.
  const isTeammate = prior?.id === 'team' && prior.kind === 'same teams';
  const teams = prior?.id === 'id' ? undefined : isTeammate ? 'same team' : prior?.kind;
  return capitalise([lead?.kind, teams].filter(Boolean).join(', ') || 'other reasons');
});

function teamOf(workspace: Workspace, mapping: Mapping, { candidates: [{ a, b }] }: Question): string {
  const [role = ''] = mapping.schema.teamRoles ?? [];
  const [ofA = [], ofB = []] = [a, b]
    .sort((x, y) => compareText(x.provider, y.provider))
    .map((record) => teamEntitiesOf(workspace, mapping, record, role));
  const team = ofA.find((entity) => ofB.includes(entity)) ?? ofA[0] ?? ofB[0];
  return team ? teamName(workspace, leadsOf(workspace, 'team')(team)) : 'No team';
}

/** Groups of a lower turn stand first, as their questions do in the queue. */
function groupOf(workspace: Workspace, query: ListQuery, { key, mapping, question }: QueueItem) {
  const { type, teamRoles } = mapping.schema;
  if (workspace.skipped.has(key)) return { turn: 4, title: 'Skipped' };
  if (question.kind === 'conflict') return { turn: 0, title: KIND_TITLES.conflict };
  if (type !== query.type) return { turn: 1, title: 'Teams' };
  if (query.grouping === 'team' && teamRoles) return { turn: 2, title: teamOf(workspace, mapping, question) };
  return { turn: question.kind === 'doubt' ? 2 : 3, title: KIND_TITLES[question.kind] ?? reasonOf(question) };
}

function standingOf(workspace: Workspace, { key, mapping, question }: QueueItem): Standing {
  if (question.kind !== 'doubt' || rivalsIn(question, workspace, mapping).length > 0) return 'contested';
  return question.candidates[0].confidence >= LIKELY && !workspace.skipped.has(key) ? 'likely' : 'doubtful';
}

/** A tick is for one pair, and must not pass to the candidate that follows it. */
const pairKeyOf = perObject(({ id, candidates }: Question) => `${id} ${keyOf(candidates[0].b)}`);

const lastGroups = lastValue<{ title: string; items: QueueItem[] }[]>();

function groupsOf(workspace: Workspace, query: ListQuery) {
  const { items } = queueOf(workspace, query);
  return lastGroups([items], () => {
    const placed = items.map((item) => ({ item, ...groupOf(workspace, query, item) }));
    const groups = [...groupBy(placed, ({ title = '' }) => title)]
      .map(([key, own]) => ({ key, title: key, turn: own[0]?.turn ?? 0, items: own.map(({ item }) => item) }))
      .sort((a, b) => b.items.length - a.items.length);
    return inFirstOrder(workspace, `${query.type} ${query.grouping}`, groups).sort((a, b) => a.turn - b.turn);
  });
}

/** Every line's key and standing, which is all that selecting needs. */
export function listOutline(workspace: Workspace, query: ListQuery) {
  const groups = groupsOf(workspace, query);
  return {
    columns: columnsOf(workspace, query.type),
    groups: groups.map(({ title, items }) => ({
      title,
      lines: items.map((item) => ({
        key: pairKeyOf(item.question),
        standing: standingOf(workspace, item),
      })),
    })),
  };
}

const itemsByKey = perObject(
  (groups: ReturnType<typeof groupsOf>) =>
    new Map(groups.flatMap(({ items }) => items.map((item) => [pairKeyOf(item.question), item] as const))),
);

function itemsWith(workspace: Workspace, query: ListQuery, keys: readonly string[]): QueueItem[] {
  const items = itemsByKey(groupsOf(workspace, query));
  return keys.flatMap((key) => items.get(key) ?? []);
}

/** The lines with these keys, as far as they are still open. */
export function listLines(workspace: Workspace, query: ListQuery, keys: readonly string[]) {
  return itemsWith(workspace, query, keys).map((item) => ({
    key: pairKeyOf(item.question),
    ...lineOf(workspace, item),
  }));
}

/** One verdict on many lines. A pair that would displace a link, or a likelier pair, is left open. */
export function listAnswers(
  workspace: Workspace,
  query: ListQuery,
  keys: readonly string[],
  verdict: Answer['verdict'],
): Answer[] {
  const pairs = itemsWith(workspace, query, keys)
    .filter((item) => !isLost(item))
    .map(({ mapping, question }) => ({ mapping, candidate: question.candidates[0] }));
  if (verdict === 'same')
    return withoutDisplacing(pairs.sort((x, y) => y.candidate.confidence - x.candidate.confidence));
  return pairs.map(({ mapping: { schema }, candidate: { a, b } }) => {
    const about = { type: schema.type, a: refOf(a) };
    return verdict === 'none'
      ? { ...about, verdict, provider: b.provider }
      : { ...about, verdict, b: refOf(b) };
  });
}
