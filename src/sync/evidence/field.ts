import { clamp } from '../../model/collections.ts';
import { hashText } from '../../model/hash.ts';
import { runTogether } from '../../names/tables.ts';
import { type Evidence, type Finding, ladder, VETO } from '../comparison.ts';
import { Association } from '../fit/association.ts';

function twoLevels(label: string, agree: number, ceiling?: number) {
  const noun = label.toLowerCase();
  const minor = agree < IDENTIFYING_BITS;
  return ladder({
    equal: { text: `same ${noun}`, relation: 'equal', minor },
    different: { text: `${noun} differs`, relation: 'different', ceiling, minor: minor && !ceiling },
  });
}

export interface FieldWeights {
  readonly label: string;
  /** In bits: positive where the values agree, and negative where they do not. */
  readonly agree: number;
  readonly disagree: number;
}

/** From this weight on, agreement singles a record out, as a licence number does. */
const IDENTIFYING_BITS = 10;

/** Compares a field that all providers spell alike. With `veto`, records that differ on it are never linked unasked. */
export function equalField(
  field: string,
  { label, agree, disagree, veto }: FieldWeights & { veto?: boolean },
): Evidence {
  const levels = twoLevels(label, agree, veto ? VETO : undefined);
  const identifies = agree >= IDENTIFYING_BITS;
  return {
    id: field,
    label,
    identifies,
    prepare({ table }) {
      if (!table.has(field)) return undefined;
      const values = table.column(field, (value) => runTogether(value) || value);
      return {
        levels,
        compare(a, b) {
          const agrees = values.agree(a, b);
          if (agrees === undefined) return undefined;
          return agrees ? { level: levels.equal, bits: agree } : { level: levels.different, bits: disagree };
        },
        keys(record, add) {
          if (identifies) for (const value of values.of(record)) add(hashText(value));
        },
      };
    },
  };
}

/**
 * Compares a field that each provider spells in its own way, such as a competition. Which values go together
 * is learnt from the links; `agree` and `disagree` bound the weight. `meaning` gives what is known of a value.
 */
export function learntField(
  field: string,
  { label, agree, disagree, meaning }: FieldWeights & { meaning?: (value: string) => string | undefined },
): Evidence {
  const levels = twoLevels(label, agree);
  return {
    id: field,
    label,
    prepare({ table }) {
      if (!table.has(field)) return undefined;
      const association = new Association(table, field, (value) => ({
        spelt: runTogether(value),
        meant: meaning?.(value),
      }));
      const { column: values, meanings } = association;
      const judge = (x: number, y: number): Finding => {
        const [first, second] = [meanings[x]!, meanings[y]!];
        const bothMeant = first.meant !== undefined && second.meant !== undefined;
        const alike = bothMeant ? first.meant === second.meant : first.spelt === second.spelt;
        const bits = clamp(association.bits(x, y, alike ? agree : bothMeant ? disagree : 0), disagree, agree);
        return { level: alike || bits >= 0 ? levels.equal : levels.different, bits };
      };
      const findings = new Map<number, Finding>();

      const findingOf = (x: number, y: number): Finding => {
        let finding = findings.get(association.keyOf(x, y));
        if (!finding) findings.set(association.keyOf(x, y), (finding = judge(x, y)));
        return finding;
      };
      const bitsOf = (x: number, y: number): number => findingOf(x, y).bits;
      return {
        levels,
        compare(a, b) {
          const x = values.only(a);
          const y = values.only(b);
          if (x !== undefined && y !== undefined) return findingOf(x, y);
          const best = values.best(a, b, bitsOf);
          return best && findingOf(...best);
        },
        learn({ sample }) {
          findings.clear();
          association.learn(sample);
        },
      };
    },
  };
}
