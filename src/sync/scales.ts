import { VETO, type Comparison, type Context, type Evidence, type Finding } from './object-type.ts';

/** Two records, the lower number first, and what the evidence says about them. */
export interface Pair {
  readonly a: number;
  readonly b: number;
  /** In the order of `Scales.evidence`. */
  readonly findings: (Finding | undefined)[];
  /** The sum of the findings: the odds in bits, before rivals are counted. */
  weight: number;
  /** How many indexes and groups propose it. It is forgotten when none does. */
  holders: number;
  /** With rivals counted, as of the last time that the two were free to be linked. */
  confidence: number;
  /** Where two entities were compared, the pair of their records that gave each finding. */
  readonly sources?: readonly Pair[];
}

/** Weighs pairs of records on all the evidence of their type. */
export class Scales {
  readonly evidence: Evidence[] = [];
  readonly comparisons: Comparison[] = [];
  /** Places in those lists. */
  readonly #identifying: number[] = [];
  readonly #constant: number[] = [];
  readonly #varying: number[] = [];

  constructor(evidence: readonly Evidence[], context: Context) {
    for (const item of evidence) {
      const comparison = item.prepare(context);
      if (!comparison) continue;
      if (item.identifies) this.#identifying.push(this.evidence.length);
      (comparison.constant ? this.#constant : this.#varying).push(this.evidence.length);
      this.evidence.push(item);
      this.comparisons.push(comparison);
    }
  }

  weigh(first: number, second: number): Pair {
    const a = Math.min(first, second);
    const b = Math.max(first, second);
    const { comparisons } = this;
    const findings = new Array<Finding | undefined>(comparisons.length);
    for (let at = 0; at < comparisons.length; at++) findings[at] = comparisons[at]!.compare(a, b);
    return { a, b, findings, weight: sum(findings), holders: 0, confidence: 0 };
  }

  /** Brings a pair up to date with the teams and with what has been learnt. */
  reweigh(pair: Pair): void {
    for (const at of this.#varying) pair.findings[at] = this.comparisons[at]!.compare(pair.a, pair.b);
    pair.weight = sum(pair.findings);
  }

  /** Whether a birth date or the like vetoes two records. It is far quicker to ask than to weigh their names. */
  rulesOut(a: number, b: number): boolean {
    for (const at of this.#identifying) {
      const comparison = this.comparisons[at]!;
      if (!comparison.constant && isVeto(comparison.compare(a, b))) return true;
    }
    return false;
  }

  /** False for two leftovers that have nothing in common but, say, their team. */
  hasCommonGround({ findings }: Pair): boolean {
    for (const at of this.#identifying)
      if (findings[at] && findings[at].relation !== 'different') return true;
    return false;
  }

  /** Whether the two agree exactly on something that singles a record out, such as a shirt. */
  agreesOnIdentifier({ findings }: Pair): boolean {
    return this.#identifying.some((at) => findings[at]?.relation === 'equal');
  }

  /** The part of a pair's weight that stays the same throughout a run. */
  constantWeight({ findings }: Pair): number {
    let total = 0;
    for (const at of this.#constant) total += findings[at]?.bits ?? 0;
    return total;
  }

  /**
   * Weighs two entities on all that their records know: one gives the birth date, another the nickname.
   * Each evidence counts at its best among `pairs`, unless one of them has a veto.
   */
  pool(lead: Pair, pairs: readonly Pair[]): Pair {
    const sources = this.comparisons.map((_, at) =>
      pairs.reduce((best, pair) => (rank(pair.findings[at]) > rank(best.findings[at]) ? pair : best), lead),
    );
    const findings = sources.map((source, at) => source.findings[at]);
    return { a: lead.a, b: lead.b, findings, weight: sum(findings), holders: 0, confidence: 0, sources };
  }
}

function sum(findings: readonly (Finding | undefined)[]): number {
  let total = 0;
  for (const finding of findings) if (finding) total += finding.bits;
  return total;
}

function rank(finding: Finding | undefined): number {
  if (!finding) return -Infinity;
  return isVeto(finding) ? Infinity : finding.bits;
}

export function hasVeto(pair: Pair): boolean {
  return pair.findings.some(isVeto);
}

function isVeto(finding: Finding | undefined): boolean {
  return finding?.ceiling !== undefined && finding.ceiling <= VETO;
}

/** The lowest ceiling among a pair's findings, or 1. */
export function ceilingOf({ findings }: Pair): number {
  let ceiling = 1;
  for (const finding of findings) ceiling = Math.min(ceiling, finding?.ceiling ?? 1);
  return ceiling;
}
