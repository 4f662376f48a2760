// One team's leftover players: a column for each provider, and likely partners in one row.
import { groupBy } from '../../model/collections.ts';
import type { Mapping } from '../../model/mapping.ts';
import { compareText } from '../../model/order.ts';
import { keyOf, type ProviderRecord, valueOf } from '../../model/record.ts';
import type { Workspace } from '../../project/index.ts';
import { ageOf, dayOfAges } from './ages.ts';
import { lastValue } from './cache.ts';
import { describe } from './describe.ts';
import { membersOf } from './members.ts';
import { canJoin, LEAST_PLAUSIBLE, oddsBetween, recordsWith, rivalsOf } from './rivals.ts';
import { leftByProvider, type Leftover, listedSquads } from './squads.ts';

export type SquadView = NonNullable<ReturnType<typeof squad>>;
export type SquadRow = SquadView['rows'][number];
export type SquadCell = NonNullable<SquadRow['cells'][number]>;

interface Row {
  readonly records: readonly ProviderRecord[];
  /** The two that are level because they are likely to be one. */
  readonly pair?: { readonly a: ProviderRecord; readonly b: ProviderRecord; readonly confidence: number };
}

/** Up to so many leftovers, each is weighed against each. Above, only the engine's candidates are. */
const MOST_ALL_WAYS = 100;

/** A heading such as "Free agents" may hold thousands, which nobody pairs by eye. */
const MOST_ROWS = 300;

function likelyPairs(workspace: Workspace, mapping: Mapping, leftovers: readonly Leftover[]) {
  const places = new Map(leftovers.flatMap((records, at) => records.map((record) => [record, at] as const)));
  const othersOf = (record: ProviderRecord) =>
    leftovers.length <= MOST_ALL_WAYS
      ? [...leftovers.keys()]
      : workspace.sync.candidatesOf('player', record).flatMap(({ b }) => places.get(b) ?? []);
  return leftovers
    .flatMap((first, at) => {
      const [a] = first;
      return (a ? othersOf(a) : []).flatMap((place) => {
        const second = leftovers[place] ?? [];
        const [b] = second;
        if (!a || !b || place <= at || !canJoin(first, second)) return [];
        return { first, second, a, b, ...oddsBetween(workspace, mapping, a, b) };
      });
    })
    .filter(({ confidence }) => confidence >= LEAST_PLAUSIBLE)
    .sort((x, y) => y.confidence - x.confidence || y.weight - x.weight);
}

/** Those without a likely partner fill their columns from the top, the oldest first. */
function packed(rest: readonly Leftover[], day: number): Row[] {
  const first = (records: Leftover, field: string) =>
    records.flatMap((record) => valueOf(record, field) ?? [])[0] ?? '';
  const oldest = (records: Leftover) => Math.max(...records.map((record) => ageOf(record, day) ?? 0));
  const by = (field: string, x: Leftover, y: Leftover) => compareText(first(x, field), first(y, field));
  const sorted = rest.toSorted(
    (x, y) =>
      y.length - x.length ||
      oldest(y) - oldest(x) ||
      by('birth_date', x, y) ||
      by('position', x, y) ||
      by('player_name', x, y),
  );
  const rows: ProviderRecord[][] = [];
  const filled = new Map<string, number>();
  for (const records of sorted) {
    const at = Math.max(...records.map(({ provider }) => filled.get(provider) ?? 0));
    (rows[at] ??= []).push(...records);
    for (const { provider } of records) filled.set(provider, at + 1);
  }
  return rows.map((records) => ({ records }));
}

function rowsOf(workspace: Workspace, mapping: Mapping, leftovers: readonly Leftover[], day: number): Row[] {
  const free = new Set(leftovers);
  const level = likelyPairs(workspace, mapping, leftovers).flatMap(({ first, second, a, b, confidence }) => {
    if (!free.has(first) || !free.has(second)) return [];
    free.delete(first);
    free.delete(second);
    return { records: [...first, ...second], pair: { a, b, confidence } };
  });
  return [...level, ...packed([...free], day)];
}

function cellOf(workspace: Workspace, mapping: Mapping, record: ProviderRecord, day: number) {
  const entity = mapping.entityOf(record)?.records ?? [];
  return {
    ...describe(workspace, mapping, record),
    nickname: mapping.tidyValue(record, 'player_nickname'),
    position: valueOf(record, 'position'),
    age: ageOf(record, day),
    born: valueOf(record, 'birth_date'),
    nation: valueOf(record, 'nationality'),
    shirt: valueOf(record, 'jersey_number'),
    /** The same for records that are linked already. */
    entity: keyOf(entity[0] ?? record),
    providers: entity.map(({ provider }) => provider),
  };
}

const lastRows = lastValue<Row[]>();

export function squad(workspace: Workspace, key: string) {
  const found = listedSquads(workspace).find((one) => one.key === key);
  if (!found) return undefined;
  const { name, team, providers, leftovers, isDone } = found;
  const mapping = workspace.mapping('player');
  const members = team.records.flatMap((record) =>
    membersOf(workspace, 'player', record).slice(0, MOST_ROWS),
  );
  const day = dayOfAges(members.map((record) => recordsWith(mapping, record)));
  const all = lastRows([leftovers], () => rowsOf(workspace, mapping, leftovers, day));
  const hasRival = ({ a, b }: NonNullable<Row['pair']>) =>
    rivalsOf(workspace, mapping, a, b).length + rivalsOf(workspace, mapping, b, a).length > 0;
  return {
    key,
    name,
    isDone,
    providers: leftByProvider(found),
    rowsLeftOut: Math.max(0, all.length - MOST_ROWS),
    rows: all.slice(0, MOST_ROWS).map(({ records, pair }) => {
      const byProvider = groupBy(records, ({ provider }) => provider);
      const view = (record: ProviderRecord) => cellOf(workspace, mapping, record, day);
      return {
        cells: providers.map((provider) => byProvider.get(provider)?.map(view)[0]),
        pair: pair && {
          a: view(pair.a),
          b: view(pair.b),
          confidence: pair.confidence,
          hasRival: hasRival(pair),
        },
      };
    }),
  };
}
