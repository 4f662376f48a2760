import type { ColumnCells, ComparedColumn, Relation } from '../../../model/candidate.ts';
import { memoise, range } from '../../../model/collections.ts';
import type { ColumnPairing } from '../../../model/evidence-column.ts';
import { compareText } from '../../../model/order.ts';
import { runTogether } from '../../../names/tables.ts';
import type { Agreement } from './agreement.ts';
import type { ReadColumn, Side } from './side.ts';

/** An id "always" agrees where no more links differ than a few and a fiftieth, and at most a fifth of very few. */
const CONFLICTS = { few: 3, share: 1 / 50, ofVeryFew: 1 / 5 };

export interface Estimate {
  readonly agreement: Agreement;
  /** The share of what it says that no better column has said. */
  readonly share: number;
  /** The share of its agreement that teammates have too. */
  readonly ofTeam: number;
}

/** `goals` for `goals_scored`, but `minutes` for `time`: the part that two headers share, or else the longer. */
function labelOf(headers: readonly string[]): string {
  const [short, long = short] = headers.toSorted((x, y) => x.length - y.length || compareText(x, y));
  return runTogether(long!).includes(runTogether(short!)) ? short! : long!;
}

/**
 * Two providers' columns that hold the same thing. A true pair agrees on it either because it is one, or else by
 * the same chance as strangers. Records are given by number, that of the first provider first.
 */
export class SharedColumn {
  readonly label: string;
  /** The headers that switch it off. A provider's own id serves other columns too, so it is not among them. */
  readonly names: readonly string[];
  readonly isOutsideId: boolean;
  readonly pairing: ColumnPairing;
  /** For each link of the sample, whether it agrees. */
  readonly onSample: readonly (boolean | undefined)[];
  /** What it costs to differ. */
  readonly differingBits: number;
  readonly #sides: readonly [Side, Side];
  readonly #columns: readonly [ReadColumn, ReadColumn];
  readonly #estimate: Estimate;
  /** By record, as `#chanceOf` gives it: exactly, and within the tolerance. 0 until it is needed. */
  readonly #chances: readonly [Float32Array, Float32Array];

  constructor(
    sides: readonly [Side, Side],
    columns: readonly [ReadColumn, ReadColumn],
    estimate: Estimate,
    sampled: number,
  ) {
    this.#sides = sides;
    this.#columns = columns;
    this.#estimate = estimate;
    const { agreement, share } = estimate;
    const raw = columns.map(({ reading }) => reading.column);
    const further = raw.filter(({ isOwnId }) => !isOwnId);
    this.names = [...new Set((further.length > 0 ? further : raw).map(({ header }) => header))];
    this.label = labelOf(this.names);
    this.onSample = range(sampled).map((place) => agreement.holdsAt(place));
    const links = this.onSample.filter((agrees) => agrees !== undefined).length;
    const agreeing = this.onSample.filter(Boolean).length;
    const sourceOf = (at: number) => ({ provider: sides[at]!.name, header: raw[at]!.header });
    this.pairing = { a: sourceOf(0), b: sourceOf(1), links, agreeing, tolerance: agreement.tolerance };
    const mostConflicts = Math.min(CONFLICTS.few + CONFLICTS.share * links, CONFLICTS.ofVeryFew * links);
    this.isOutsideId = columns.every(({ isId }) => isId) && links - agreeing <= mostConflicts;
    this.differingBits = share * Math.log2(1 - agreement.reliability);
    const room = 2 * (sides[0].records.length + sides[1].records.length);
    this.#chances = [new Float32Array(room), new Float32Array(room)];
  }

  /** Undefined where a value is missing. */
  relation(a: number, b: number): Relation | undefined {
    const sides = this.#sides;
    const distance = this.#columns[0].values.distance(
      a - sides[0].start,
      this.#columns[1].values,
      b - sides[1].start,
    );
    if (Number.isNaN(distance)) return undefined;
    return distance === 0 ? 'equal' : distance <= this.pairing.tolerance ? 'close' : 'different';
  }

  /** What it gains to agree. That is little on a value that many have, such as no goals. */
  agreeingBits(a: number, b: number, relation: Relation): number {
    const { agreement, share, ofTeam } = this.#estimate;
    const { reliability, links, tolerance } = agreement;
    const odds = (part: number, isNear: boolean): number => {
      const chance = Math.max(this.#chanceOf(a, isNear), this.#chanceOf(b, isNear));
      return (part * reliability) / (chance + ofTeam * (1 - chance)) + 1 - reliability;
    };
    const exactly = tolerance === 0 ? 1 : links.exact / links.agreeing;
    const near = exactly < 1 ? odds(1 - exactly, true) : 1;
    return share * Math.log2(Math.max(1, near, relation === 'equal' ? odds(exactly, false) : 1));
  }

  /** A record's values, of either provider. */
  valuesOf(record: number): readonly number[] {
    const at = this.#sideOf(record);
    return this.#columns[at].values.of(record - this.#sides[at].start);
  }

  /** The share of both providers' other records that agree with a record. */
  chanceOf(record: number): number {
    return this.#chanceOf(record, this.pairing.tolerance > 0);
  }

  compared(a: number, b: number): ComparedColumn | undefined {
    const relation = this.relation(a, b);
    return relation && { label: this.label, a: this.#cellsOf(a), b: this.#cellsOf(b), relation };
  }

  /** What was compared of a record's cells: the id in an address, or the sum of its rows. */
  partsOf(record: number): string[] {
    const { values, total } = this.#cellsOf(record);
    const { part } = this.#columns[this.#sideOf(record)].reading;
    return total === undefined ? [...new Set(values.flatMap((cell) => part(cell) ?? []))] : [String(total)];
  }

  #sideOf(record: number): 0 | 1 {
    return record < this.#sides[1].start ? 0 : 1;
  }

  #cellsOf(record: number): ColumnCells {
    const at = this.#sideOf(record);
    const { column, way } = this.#columns[at].reading;
    const cells = column.cellsOf(this.#sides[at].records[record - this.#sides[at].start]!);
    const values = [...new Set(cells)].sort(compareText);
    const isSum = way === 'sum' && cells.length > 1;
    return { header: column.header, values, ...(isSum && { total: this.valuesOf(record)[0]! }) };
  }

  readonly #othersEqual = memoise((value: number) => this.#others(value, 0));
  readonly #othersNear = memoise((value: number) => this.#others(value, this.pairing.tolerance));

  /** How many records of both providers agree with a value, besides the one that has it. One always might. */
  #others(value: number, tolerance: number): number {
    const [{ values: x }, { values: y }] = this.#columns;
    return Math.max(1, x.holders(value, tolerance) + y.holders(value, tolerance) - 1);
  }

  #chanceOf(record: number, isNear: boolean): number {
    const at = this.#sideOf(record);
    const slot = 2 * (record - this.#sides[at].start) + Number(isNear);
    const known = this.#chances[at];
    if (known[slot] === 0) {
      const [{ values: x }, { values: y }] = this.#columns;
      const othersWith = isNear ? this.#othersNear : this.#othersEqual;
      let others = 0;
      for (const value of this.valuesOf(record)) others += othersWith(value);
      known[slot] = Math.min(1, others / (x.filled + y.filled));
    }
    return known[slot]!;
  }
}
