import { grown } from '../../model/int-list.ts';
import type { RecordPairs } from '../columns/record-pairs.ts';
import { type Comparison, type Evidence, type Level, type SyncContext, VETO } from '../comparison.ts';

/**
 * Pairs of records, weighed on all the evidence of their type. A pair is a number: its place in these columns.
 * An evidence is given by its place in `evidence`.
 */
export class PairTable {
  readonly evidence: Evidence[] = [];
  readonly comparisons: Comparison[] = [];
  /** How many kinds of evidence there are. */
  readonly #width: number;
  /** By evidence and code. */
  readonly #levels: (Level | undefined)[][] = [];
  readonly #identifying: number[] = [];
  readonly #constant: number[] = [];
  readonly #varying: number[] = [];
  size = 0;

  /** Two items for each pair: its records, the lower first. */
  #records: Int32Array;
  /** An item for each pair and evidence. */
  #codes: Uint8Array;
  #bits: Float64Array;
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
      const comparison = item.prepare(context);
      if (!comparison) continue;
      if (item.identifies) this.#identifying.push(this.evidence.length);
      (comparison.constant ? this.#constant : this.#varying).push(this.evidence.length);
      this.evidence.push(item);
      this.comparisons.push(comparison);
      this.#levels.push([undefined, ...Object.values(comparison.levels)]);
    }
    this.#width = this.evidence.length;
    // Room that is never written to takes no memory, whereas growing means copying.
    const room = 2 * context.table.size + 1;
    this.#records = new Int32Array(2 * room);
    this.#codes = new Uint8Array(room * this.#width);
    this.#bits = new Float64Array(room * this.#width);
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
    this.#sum(pair);
  }

  /**
   * Weighs two clusters on all that their records know: one gives the birth date, another the nickname.
   * Each evidence counts at its best among `pairs`, unless one of them has a veto.
   */
  pool(lead: number, pairs: readonly number[]): number {
    const pooled = this.#pooled.get(lead) ?? this.keep(this.#next(this.a(lead), this.b(lead)));
    const width = this.#width;
    const sources = this.evidence.map((_, at) => {
      const source = pairs.reduce(
        (best, pair) => (this.#rank(pair, at) > this.#rank(best, at) ? pair : best),
        lead,
      );
      this.#codes[pooled * width + at] = this.#codes[source * width + at]!;
      this.#bits[pooled * width + at] = this.bits(source, at);
      return source;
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
    for (const at of this.#constant) total += this.bits(pair, at);
    return total;
  }

  /** The lowest ceiling among a pair's levels. */
  ceiling(pair: number): number {
    let ceiling = 1;
    for (let at = 0; at < this.#width; at++) ceiling = Math.min(ceiling, this.level(pair, at)?.ceiling ?? 1);
    return ceiling;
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

  #rank(pair: number, at: number): number {
    const level = this.level(pair, at);
    return !level ? -Infinity : level.ceiling <= VETO ? Infinity : this.bits(pair, at);
  }
}
