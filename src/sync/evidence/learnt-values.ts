import type { RecordTable } from '../columns/record-table.ts';
import type { Comparison, Finding, Level } from '../comparison.ts';
import { Association } from '../fit/association.ts';
import type { FittedLadder } from '../fit/level-weights.ts';

/** What is known of a field that each provider spells in its own way. */
export interface KnownValues<T> {
  readonly ladder: FittedLadder<'equal' | 'different'> | FittedLadder<string>;
  meaningOf(value: string): T;
  /** Undefined where their meanings are not known. */
  levelOf(x: T, y: T): Level | undefined;
  /** Equal values weigh by how few records have them. */
  readonly isByRarity?: boolean;
}

/** Compares values first by what they mean, and then by how often the links have them together. */
export function learntValues<T>(
  table: RecordTable,
  field: string,
  known: KnownValues<T>,
): Pick<Comparison, 'levels' | 'compare' | 'learn'> {
  const { levels } = known.ladder;
  const values = new Association(table, field, (value) => known.meaningOf(value));
  const { column, meanings } = values;
  const weights = known.ladder.weights(table);
  const meant = new Map<number, Level | undefined>();
  const findings = new Map<number, Finding>();

  const levelOf = (x: number, y: number): Level | undefined => {
    const key = values.keyOf(x, y);
    if (!meant.has(key)) meant.set(key, known.levelOf(meanings[x]!, meanings[y]!));
    return meant.get(key);
  };
  const judge = (a: number, b: number, x: number, y: number): Finding => {
    const level = levelOf(x, y);
    const rarity = known.isByRarity && level === levels.equal ? -Math.log2(values.share(x, y)) : 0;
    const bits = values.bits(x, y, level ? weights.of(a, b, level).bits + rarity : 0);
    return { level: level ?? (bits >= 0 ? levels.equal : levels.different), bits };
  };
  const findingOf = (a: number, b: number, x: number, y: number): Finding => {
    let finding = findings.get(values.keyOf(x, y));
    if (!finding) findings.set(values.keyOf(x, y), (finding = judge(a, b, x, y)));
    return finding;
  };

  return {
    levels,
    compare(a, b) {
      const x = column.only(a);
      const y = column.only(b);
      if (x !== undefined && y !== undefined) return findingOf(a, b, x, y);
      const best = column.best(a, b, (first, second) => findingOf(a, b, first, second).bits);
      return best && findingOf(a, b, ...best);
    },
    learn(training) {
      findings.clear();
      values.learn(training.sample);
      weights.learn(known.isByRarity ? { sample: training.sample } : training, (a, b) => {
        const best = column.best(a, b, (x, y) => -(levelOf(x, y)?.code ?? Infinity));
        return best && levelOf(...best);
      });
    },
  };
}
