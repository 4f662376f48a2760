import { grown } from '../../model/int-list.ts';
import { probability } from '../assign/assignment.ts';
import type { RecordPairs } from '../columns/record-pairs.ts';
import { type Comparison, type Evidence, type Level, oddsOf, type SyncContext, VETO } from '../comparison.ts';
import { Lookalikes } from './lookalikes.ts';

/**
 * Pairs of records, weighed on all the evidence of their type. A pair is a number: its place in these columns.
 * An evidence is given by its place in `evidence`.
 */
export class PairTable {
  readonly evidence: Evidence[] = [];
  readonly comparisons: Comparison[] = [];
  /** How many kinds of evidence there are. */
  readonly #width: number;
  /** The evidence that has a level with a ceiling. */
  readonly #capped: number[] = [];
  /** By evidence and code. */
  readonly #levels: (Level | undefined)[][] = [];
  readonly #identifying: number[] = [];
  readonly #constant: number[] = [];
  readonly #varying: number[] = [];
  /** The constant evidence whose levels are fitted. */
  readonly #refitted: number[] = [];
  readonly lookalikes: Lookalikes;
  size = 0;

  /** Two items for each pair: its records, the lower first. */
  #records: Int32Array;
  /** An item for each pair and evidence. */
  #codes: Uint8Array;
  #bits: Float64Array;
  /** An item for each pair and refitted evidence: its bits as they were first found. */
  #unfitted: Float64Array;
  /** The sum of a pair's bits: its odds, before rivals are counted. */
  weights: Float64Array;
  /** With rivals counted, as of the last time that the two were free to be linked. */
  confidences: Float64Array;
  /** For the layers to note what they have found. It is 0 again whenever the pair is weighed. */
  passes: Uint8Array;
  /** Where two clusters were compared: by their leading pair the pooled one, and by that the pair behind each level. */
  readonly #pooled = new Map<number, number>();
  readonly #sources = new Map<number, readonly number[]>();

  constructor(evidence: readonly Evidence[], context: SyncContext) {
    for (const item of evidence) {
      const comparison = item.prepare(context, this.comparisons);
      if (!comparison) continue;
      if (item.identifies) this.#identifying.push(this.evidence.length);
      (comparison.constant ? this.#constant : this.#varying).push(this.evidence.length);
      if (Object.values(comparison.levels).some(({ ceiling }) => ceiling < 1))
        this.#capped.push(this.evidence.length);
      if (comparison.refitted) this.#refitted.push(this.evidence.length);
      this.evidence.push(item);
      this.comparisons.push(comparison);
      this.#levels.push([undefined, ...Object.values(comparison.levels)]);
    }
    this.lookalikes = new Lookalikes(this);
    this.#width = this.evidence.length;
    // Room that is never written to takes no memory, whereas growing means copying.
    const room = 2 * context.table.size + 1;
    this.#records = new Int32Array(2 * room);
    this.#codes = new Uint8Array(room * this.#width);
    this.#bits = new Float64Array(room * this.#width);
    this.#unfitted = new Float64Array(room * this.#refitted.length);
    this.weights = new Float64Array(room);
    this.confidences = new Float64Array(room);
    this.passes = new Uint8Array(room);
  }

  a(pair: number): number {
    return this.#records[2 * pair]!;
  }

  b(pair: number): number {
    return this.#records[2 * pair + 1]!;
  }

  other(pair: number, record: number): number {
    return this.a(pair) + this.b(pair) - record;
  }

  /** Undefined where a value is missing. */
  level(pair: number, at: number): Level | undefined {
    return this.#levels[at]![this.#codes[pair * this.#width + at]!];
  }

  /** An evidence's codes are all below this. */
  codeCount(at: number): number {
    return this.#levels[at]!.length;
  }

  bits(pair: number, at: number): number {
    return this.#bits[pair * this.#width + at]!;
  }

  isPooled(pair: number): boolean {
    return this.#sources.size > 0 && this.#sources.has(pair);
  }

  /** The pair that gave a pooled pair its level, and else the pair itself. */
  source(pair: number, at: number): number {
    return this.isPooled(pair) ? this.#sources.get(pair)![at]! : pair;
  }

  recordsOf(...lists: Int32Array[]): RecordPairs {
    return {
      forEach: (visit) => {
        for (const pairs of lists)
          for (let at = 0; at < pairs.length; at++) visit(this.a(pairs[at]!), this.b(pairs[at]!));
      },
    };
  }

  readonly inOrder = (x: number, y: number): number => this.a(x) - this.a(y) || this.b(x) - this.b(y);

  /** Weighs two records in the place after the last pair. They stay only if they are kept before the next. */
  weigh(first: number, second: number): number {
    const pair = this.#next(Math.min(first, second), Math.max(first, second));
    this.#compare(pair, this.#constant);
    for (let place = 0, { length } = this.#refitted; place < length; place++)
      this.#unfitted[pair * length + place] = this.bits(pair, this.#refitted[place]!);
    this.reweigh(pair);
    return pair;
  }

  keep(pair: number): number {
    if (pair === this.size) this.size++;
    return pair;
  }

  /** Brings a pair up to date with the teams and with what has been learnt. */
  reweigh(pair: number): void {
    this.#compare(pair, this.#varying);
    for (let place = 0, { length } = this.#refitted; place < length; place++) {
      const at = this.#refitted[place]!;
      const level = this.level(pair, at);
      const added = level ? this.comparisons[at]!.refitted!(this.a(pair), this.b(pair), level) : 0;
      this.#bits[pair * this.#width + at] = this.#unfitted[pair * length + place]! + added;
    }
    this.#sum(pair);
  }

  /** Weighs two clusters, each evidence as the pair in its place among `sources` has it. */
  pool(lead: number, sources: readonly number[]): number {
    const pooled = this.#pooled.get(lead) ?? this.keep(this.#next(this.a(lead), this.b(lead)));
    const width = this.#width;
    sources.forEach((source, at) => {
      this.#codes[pooled * width + at] = this.#codes[source * width + at]!;
      this.#bits[pooled * width + at] = this.bits(source, at);
    });
    this.#pooled.set(lead, pooled);
    this.#sources.set(pooled, sources);
    this.#sum(pooled);
    return pooled;
  }

  /** Whether a birth date or the like vetoes two records. It is far quicker to ask than to weigh their names. */
  rulesOut(a: number, b: number): boolean {
    for (const at of this.#identifying) {
      const comparison = this.comparisons[at]!;
      if (!comparison.constant && (comparison.compare(a, b)?.level.ceiling ?? 1) <= VETO) return true;
    }
    return false;
  }

  /** False for two leftovers that have nothing in common but, say, their team. */
  resemblesOnIdentifier(pair: number): boolean {
    for (let place = 0; place < this.#identifying.length; place++)
      if ((this.level(pair, this.#identifying[place]!)?.relation ?? 'different') !== 'different') return true;
    return false;
  }

  /** Whether the two agree exactly on something that singles a record out, such as a shirt. */
  agreesOnIdentifier(pair: number): boolean {
    return this.#identifying.some((at) => this.level(pair, at)?.relation === 'equal');
  }

  /** The part of a pair's weight that stays the same throughout a run. */
  constantWeight(pair: number): number {
    let total = 0;
    for (const at of this.#constant) {
      const place = this.#refitted.indexOf(at);
      total += place < 0 ? this.bits(pair, at) : this.#unfitted[pair * this.#refitted.length + place]!;
    }
    return total;
  }

  /** The lowest ceiling among a pair's levels. */
  ceiling(pair: number): number {
    let ceiling = 1;
    for (let place = 0; place < this.#capped.length; place++)
      ceiling = Math.min(ceiling, this.level(pair, this.#capped[place]!)?.ceiling ?? 1);
    return ceiling;
  }

  /** A pair's probability against strangers and the rivals in the files, with lookalikes and ceilings counted too. */
  confidence(pair: number, chance = probability(this.weights[pair]!)): number {
    return Math.min(this.ceiling(pair), 1 / (1 / chance + oddsOf(-this.lookalikes.against(pair))));
  }

  hasVeto(pair: number): boolean {
    return this.ceiling(pair) <= VETO;
  }

  #next(a: number, b: number): number {
    const pair = this.size;
    if (pair === this.weights.length) {
      this.#records = grown(this.#records, this.#records.length);
      this.#codes = grown(this.#codes, this.#codes.length);
      this.#bits = grown(this.#bits, this.#bits.length);
      this.#unfitted = grown(this.#unfitted, this.#unfitted.length);
      this.weights = grown(this.weights, pair);
      this.confidences = grown(this.confidences, pair);
      this.passes = grown(this.passes, pair);
    }
    this.#records[2 * pair] = a;
    this.#records[2 * pair + 1] = b;
    return pair;
  }

  #compare(pair: number, places: readonly number[]): void {
    const start = pair * this.#width;
    for (let place = 0; place < places.length; place++) {
      const at = places[place]!;
      const finding = this.comparisons[at]!.compare(this.a(pair), this.b(pair));
      this.#codes[start + at] = finding ? finding.level.code : 0;
      this.#bits[start + at] = finding ? finding.bits : 0;
    }
  }

  #sum(pair: number): void {
    let weight = 0;
    for (let at = 0; at < this.#width; at++) weight += this.bits(pair, at);
    this.weights[pair] = weight;
    this.passes[pair] = 0;
  }
}
