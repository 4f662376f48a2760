import { clamp, increment } from '../../model/collections.ts';
import { hashText } from '../../model/hash.ts';
import { runTogether } from '../../names/tables.ts';
import { type Evidence, type Finding, ladder, VETO } from '../comparison.ts';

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

/** How many sure links a value needs before they count as much as the spelling. */
const PRIOR_LINKS = 4;

/**
 * Compares a field that each provider spells in its own way, such as a position. Which values go together
 * is learnt from the sure links; `agree` and `disagree` bound the weight. `meaning` gives what is known of a value.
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
      const known: { provider: number; spelt: string; meant: string | undefined }[] = [];
      const values = table.column(
        field,
        (value, provider) => known.push({ provider, spelt: runTogether(value), meant: meaning?.(value) }) - 1,
      );

      const providers = table.providers.length;
      const together = new Map<number, number>();
      /** Links by value and by the provider at their other end; and links by pair of providers. */
      const linksOfValue = new Map<number, number>();
      const links = new Map<number, number>();

      const judge = (x: number, y: number): Finding => {
        const [first, second] = [known[x]!, known[y]!];
        const bothMeant = first.meant !== undefined && second.meant !== undefined;
        const alike = bothMeant ? first.meant === second.meant : first.spelt === second.spelt;
        const before = alike ? agree : bothMeant ? disagree : 0;
        const ofX = linksOfValue.get(x * providers + second.provider) ?? 0;
        const ofY = linksOfValue.get(y * providers + first.provider) ?? 0;
        const expected = (ofX * ofY) / (links.get(first.provider * providers + second.provider) ?? 1);
        // The pair in question may itself be among the links, and must not vouch for itself.
        const seen = Math.max(0, (together.get(x * known.length + y) ?? 0) - 1);
        const trust = Math.max(ofX, ofY) / (Math.max(ofX, ofY) + PRIOR_LINKS);
        const observed = (seen + 0.5 * 2 ** before) / (expected + 0.5);
        const bits = clamp(trust * Math.log2(observed) + (1 - trust) * before, disagree, agree);
        return { level: alike || bits >= 0 ? levels.equal : levels.different, bits };
      };
      const findings = new Map<number, Finding>();

      const findingOf = (x: number, y: number): Finding => {
        let finding = findings.get(x * known.length + y);
        if (!finding) findings.set(x * known.length + y, (finding = judge(x, y)));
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
        learn({ sure }) {
          for (const counts of [findings, together, linksOfValue, links]) counts.clear();
          sure.forEach((a, b) => {
            for (const x of values.of(a))
              for (const y of values.of(b)) increment(together, x * known.length + y);
          });
          for (const [key, count] of together) {
            const [x, y] = [Math.floor(key / known.length), key % known.length];
            increment(linksOfValue, x * providers + known[y]!.provider, count);
            increment(linksOfValue, y * providers + known[x]!.provider, count);
            increment(links, known[x]!.provider * providers + known[y]!.provider, count);
          }
        },
      };
    },
  };
}
