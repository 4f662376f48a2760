// How often two columns agree on sure links, and how often between strangers.
import { ascending, clamp, range } from '../../../model/collections.ts';
import type { Values } from './values.ts';

/** Each link's record is set against the partners of this many other links. */
const STRANGERS = 8;

/**
 * Numbers agree within twice the gap that nine links in ten keep to, and at most a third of strangers' usual gap.
 * Where nine in ten that agree do so exactly, nothing else counts.
 */
const NEAR = { links: 0.9, margin: 2, ofStrangers: 1 / 3 };

/** Places in the sample: a record of the first provider, and one of the second. */
export type Places = readonly (readonly [number, number])[];

export interface Tally {
  readonly pairs: number;
  /** With those that agree exactly. */
  readonly agreeing: number;
  readonly exact: number;
}

function quantile(values: number[], share: number): number {
  return values.sort(ascending)[Math.ceil(share * values.length) - 1] ?? 0;
}

function commonestOf(values: Values): number {
  let [commonest, most] = [NaN, 1];
  values.forEachDistinct((value, holders) => {
    if (holders > most) [commonest, most] = [value, holders];
  });
  return commonest;
}

/** For a sample of this length: each record with its partner, and with strangers. */
export function placesIn(length: number): { partners: Places; strangers: Places } {
  const shifts = range(Math.min(STRANGERS, length - 1));
  return {
    partners: range(length).map((place) => [place, place]),
    strangers: range(length).flatMap((place) =>
      shifts.map((by) => [place, (place + by + 1) % length] as const),
    ),
  };
}

/** Two columns, measured on a sample of links. */
export class Agreement {
  /** How far apart two numbers may be and still agree. */
  readonly tolerance: number;
  readonly links: Tally;
  /** The share of strangers that agree. */
  readonly chance: number;
  readonly #x: Values;
  readonly #y: Values;
  readonly #commonest: number;

  constructor(
    x: Values,
    y: Values,
    { partners, strangers }: ReturnType<typeof placesIn>,
    mayBeNear: boolean,
  ) {
    this.#x = x;
    this.#y = y;
    this.#commonest = commonestOf(x);
    this.tolerance = mayBeNear ? this.#toleranceFor(partners, strangers) : 0;
    this.links = this.tally(partners);
    const { agreeing, pairs } = this.tally(strangers);
    this.chance = (agreeing + 1) / (pairs + 2);
  }

  /** The share of true pairs that agree by more than chance. It is never all, however many links do. */
  get reliability(): number {
    return this.beyondChance((this.links.agreeing + 1) / (this.links.pairs + 2));
  }

  /** In bits, how much likelier the links are if the columns are one. No link vouches for itself, so one is left out. */
  get support(): number {
    const { agreeing, pairs } = this.links;
    const share = (agreeing - 1) / pairs;
    if (!(share > this.chance)) return 0;
    const { chance } = this;
    return pairs * (share * Math.log2(share / chance) + (1 - share) * Math.log2((1 - share) / (1 - chance)));
  }

  beyondChance(share: number): number {
    return clamp((share - this.chance) / (1 - this.chance), 0, 1);
  }

  /** Undefined where a value is missing. */
  holdsAt(place: number): boolean | undefined {
    const distance = this.#x.distance(place, this.#y, place);
    return Number.isNaN(distance) ? undefined : distance <= this.tolerance;
  }

  tally(places: Places): Tally {
    const distances = this.#distances(places);
    const within = (limit: number): number => distances.filter((distance) => distance <= limit).length;
    return { pairs: distances.length, agreeing: within(this.tolerance), exact: within(0) };
  }

  /** Without the pairs that both have the commonest value: any two statistics are 0 for those who never played. */
  #distances(places: Places): number[] {
    const [x, y] = [this.#x, this.#y];
    const distances: number[] = [];
    for (const [i, j] of places) {
      const distance = x.distance(i, y, j);
      const isCommon = x.first[i] === this.#commonest && y.first[j] === this.#commonest;
      if (!Number.isNaN(distance) && (!isCommon || x.hasSeveral(i) || y.hasSeveral(j)))
        distances.push(distance);
    }
    return distances;
  }

  #toleranceFor(partners: Places, strangers: Places): number {
    const gaps = this.#distances(strangers).filter((distance) => distance > 0 && distance < Infinity);
    const widest = NEAR.ofStrangers * quantile(gaps, 0.5);
    const close = this.#distances(partners).filter((distance) => distance <= widest);
    const tolerance = Math.min(widest, NEAR.margin * quantile(close, NEAR.links));
    return Number(tolerance.toPrecision(2));
  }
}
