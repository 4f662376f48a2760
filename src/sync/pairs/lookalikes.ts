import type { Comparison, Evidence, Level, Lookalike } from '../comparison.ts';

/** Pairs' findings, by the place of the evidence. */
interface Findings {
  readonly evidence: readonly Evidence[];
  readonly comparisons: readonly Comparison[];
  level(pair: number, at: number): Level | undefined;
  bits(pair: number, at: number): number;
}

/** Weighs pairs against the namesake or relative that their names leave room for, rather than against a stranger. */
export class Lookalikes {
  readonly #pairs: Findings;
  /** The evidence whose levels have them, or -1. */
  readonly #at: number;
  /** By the code of its level, the most that each evidence can say. */
  readonly #limits: number[][] = [];

  constructor(pairs: Findings) {
    this.#pairs = pairs;
    const levels = pairs.comparisons.map((comparison) => Object.values(comparison.levels));
    this.#at = levels.findIndex((own) => own.some(({ lookalike }) => lookalike));
    for (const { code, lookalike } of levels[this.#at] ?? [])
      this.#limits[code] = pairs.evidence.map(({ id }) => lookalike?.limits[id] ?? Infinity);
  }

  of(pair: number): Lookalike | undefined {
    return this.#at < 0 ? undefined : this.#pairs.level(pair, this.#at)?.lookalike;
  }

  /** In bits, the odds that the two are one. The prior and the rarity of the names are about strangers, and have no part in it. */
  against(pair: number): number {
    const pairs = this.#pairs;
    const lookalike = this.of(pair);
    if (!lookalike) return Infinity;
    const limits = this.#limits[pairs.level(pair, this.#at)!.code]!;
    let bits = pairs.level(pair, 0)?.relation === 'equal' ? lookalike.inGroup : lookalike.bits;
    for (let at = 1; at < limits.length; at++)
      if (at !== this.#at) bits += Math.min(pairs.bits(pair, at), limits[at]!);
    return bits;
  }
}
