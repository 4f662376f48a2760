// What the shared columns say of a pair, as three kinds of evidence.
import type { RecordTable } from '../../columns/record-table.ts';
import { type AddKey, type Comparison, ladder, VETO } from '../../comparison.ts';
import type { SharedColumn } from './shared-column.ts';
import { keyOfValue, type Statistics } from './statistics.ts';
import { describeAgreeing, describeDiffering, describeSameIds } from './wording.ts';

/** The columns that count between two providers. */
export interface Counted {
  readonly providers: readonly [number, number];
  readonly ids: readonly SharedColumn[];
  readonly statistics: Statistics;
}

/** By pair of providers. It fills as columns are found. */
export type AllCounted = ReadonlyMap<number, Counted>;

/** Beyond singling out one record: about one wrong pair in a million has another's id, by a slip. */
const OUTSIDE_ID_BITS = 20;

/** Less agreement than this is no resemblance, and is not worth a word. */
const SLIGHT_BITS = 2;

const ID_LEVELS = ladder({
  equal: { text: 'same outside id', relation: 'equal' },
  mixed: { text: 'outside ids contradict each other', relation: 'close', ceiling: VETO },
  different: { text: 'outside ids differ', relation: 'different', ceiling: VETO },
});

const AGREEING_LEVELS = ladder({
  agree: { text: 'shared columns agree', relation: 'close' },
  slight: { text: 'shared columns agree, as they do for many', relation: 'different', minor: true },
});

const DIFFERING_LEVELS = ladder({ differ: { text: 'shared columns differ', relation: 'different' } });

function agreeing(columns: readonly SharedColumn[], a: number, b: number): SharedColumn[] {
  return columns.filter((column) => (column.relation(a, b) ?? 'different') !== 'different');
}

function differing(columns: readonly SharedColumn[], a: number, b: number): SharedColumn[] {
  return columns.filter((column) => column.relation(a, b) === 'different');
}

function keysAmong(
  table: RecordTable,
  counted: readonly Counted[],
  keysOf: (own: Counted, record: number, add: AddKey) => void,
): ReturnType<NonNullable<Comparison['learntKeys']>> {
  if (counted.length === 0) return undefined;
  return (record, add) => {
    for (const own of counted)
      if (own.providers.includes(table.providerOf[record]!)) keysOf(own, record, add);
  };
}

/** Several ids that agree count once. One that differs stops the link. */
export function compareOutsideIds(table: RecordTable, all: AllCounted): Comparison {
  const idsOf = (a: number, b: number) => all.get(table.providerPair(a, b))?.ids;
  return {
    levels: ID_LEVELS,
    compare(a, b) {
      const ids = idsOf(a, b);
      if (!ids) return undefined;
      let isEqual = false;
      let against = 0;
      for (const id of ids) {
        const relation = id.relation(a, b);
        if (relation === 'equal') isEqual = true;
        else if (relation) against = Math.min(against, id.differingBits);
      }
      if (!isEqual) return against < 0 ? { level: ID_LEVELS.different, bits: against } : undefined;
      const level = against < 0 ? ID_LEVELS.mixed : ID_LEVELS.equal;
      return { level, bits: table.singling(a, b) + OUTSIDE_ID_BITS + against };
    },
    learntKeys: () =>
      keysAmong(
        table,
        [...all.values()].filter(({ ids }) => ids.length > 0),
        ({ ids }, record, add) =>
          ids.forEach((id, at) => id.valuesOf(record).forEach((value) => add(keyOfValue(at, value)))),
      ),
    describe(a, b) {
      const [same, other] = [agreeing(idsOf(a, b)!, a, b), differing(idsOf(a, b)!, a, b)];
      if (other.length === 0) return describeSameIds(same);
      const conflict = describeDiffering(other, a, b);
      return same.length === 0 ? conflict : `${describeSameIds(same)} though ${conflict}`;
    },
    columns: (a, b) => idsOf(a, b)?.flatMap((id) => id.compared(a, b) ?? []) ?? [],
  };
}

export function compareAgreeing(table: RecordTable, all: AllCounted): Comparison {
  const statisticsOf = (a: number, b: number) => all.get(table.providerPair(a, b))?.statistics;
  return {
    levels: AGREEING_LEVELS,
    standsApart: true,
    compare(a, b) {
      const bits = statisticsOf(a, b)?.agreeingBits(a, b);
      if (bits === undefined) return undefined;
      return { level: bits < SLIGHT_BITS ? AGREEING_LEVELS.slight : AGREEING_LEVELS.agree, bits };
    },
    learntKeys: () =>
      keysAmong(
        table,
        [...all.values()].filter(({ statistics }) => statistics.columns.length > 0),
        ({ statistics }, record, add) => statistics.keys(record, add),
      ),
    describe: (a, b) => describeAgreeing(agreeing(statisticsOf(a, b)!.columns, a, b)),
    columns: (a, b) => statisticsOf(a, b)?.columns.flatMap((column) => column.compared(a, b) ?? []) ?? [],
  };
}

export function compareDiffering(table: RecordTable, all: AllCounted): Comparison {
  const statisticsOf = (a: number, b: number) => all.get(table.providerPair(a, b))?.statistics;
  return {
    levels: DIFFERING_LEVELS,
    standsApart: true,
    compare(a, b) {
      const bits = statisticsOf(a, b)?.differingBits(a, b);
      return bits === undefined ? undefined : { level: DIFFERING_LEVELS.differ, bits };
    },
    describe: (a, b) => describeDiffering(differing(statisticsOf(a, b)!.columns, a, b), a, b),
  };
}
