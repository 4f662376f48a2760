import { ascending, groupBy } from '../../model/collections.ts';
import { countRows } from '../../model/record.ts';
import type { Schema } from '../../model/schema.ts';
import { listOf } from '../../model/wording.ts';
import type { RecordTable } from '../columns/record-table.ts';
import { type Comparison, type Evidence, GRAVITY, ladder, VETO } from '../comparison.ts';

/** A provider reissues its ids where this many of those with several rows, and this share, plainly stand for several. */
const REISSUED = { ids: 3, share: 0.2 };

/** An id whose own rows disagree. */
export interface Disagreement {
  /** "the name (Ann Lee / Eve Roy) and the birth date (…)". */
  readonly about: string;
  /** Whether it stands for several people or matches, and not for one that was corrected or respelt. */
  readonly isSeveral: boolean;
  /** Whether so many of its provider's do that this is no accident. */
  readonly isReissued: boolean;
}

const known = new WeakMap<readonly Comparison[], ReadonlyMap<number, Disagreement>>();

/** By record, in ascending order. It is found once, so that no decision can change it. */
export function disagreementsOf(
  table: RecordTable,
  comparisons: readonly Comparison[],
): ReadonlyMap<number, Disagreement> {
  if (!known.has(comparisons)) known.set(comparisons, findDisagreements(table, comparisons));
  return known.get(comparisons)!;
}

function findDisagreements(
  table: RecordTable,
  comparisons: readonly Comparison[],
): Map<number, Disagreement> {
  const disagreements = new Map<number, Disagreement>();
  const repeated = table.fields.others
    .filter((record) => countRows(table.records[record]!) > 1)
    .sort(ascending);
  for (const records of groupBy(repeated, (record) => table.providerOf[record]).values()) {
    const inconsistent = records.flatMap((record) => {
      const found = comparisons.flatMap((comparison) => comparison.inconsistency?.(record) ?? []);
      const gravity = found.reduce((sum, one) => sum + one.gravity, 0);
      return found.length > 0 ? { record, gravity, about: listOf(found.map(({ text }) => text)) } : [];
    });
    const plain = inconsistent.filter(({ gravity }) => gravity >= GRAVITY.several).length;
    // Among reissued ids, two names that share a word are likelier two people than one.
    const isReissued = plain >= Math.max(REISSUED.ids, REISSUED.share * records.length);
    for (const { record, gravity, about } of inconsistent)
      disagreements.set(record, {
        about,
        isReissued,
        isSeveral: gravity >= (isReissued ? GRAVITY.doubt : GRAVITY.several),
      });
  }
  return disagreements;
}

/** Leaves to the analyst every id that stands for several. It goes last, as it draws on all the evidence before it. */
export function several({ plural }: Schema): Evidence {
  const levels = ladder({
    several: { text: `an id stands for several ${plural}`, relation: 'different', ceiling: VETO },
  });
  const finding = { level: levels.several, bits: 0 };
  return {
    id: 'several',
    label: 'Rows of one id',
    prepare({ table }, earlier) {
      const disagreements = disagreementsOf(table, earlier);
      if (![...disagreements.values()].some(({ isSeveral }) => isSeveral)) return undefined;
      const isSeveral = (record: number): boolean => disagreements.get(record)?.isSeveral === true;
      const describe = (record: number): string => {
        const { provider, id } = table.records[record]!;
        return `${provider}’s id ${id} stands for several ${plural}, as its rows disagree on ${disagreements.get(record)!.about}`;
      };
      return {
        levels,
        constant: true,
        compare: (a, b) => (isSeveral(a) || isSeveral(b) ? finding : undefined),
        describe: (a, b) => listOf([a, b].filter(isSeveral).map(describe)),
      };
    },
  };
}
