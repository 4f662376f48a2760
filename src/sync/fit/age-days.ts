import { addTo } from '../../model/collections.ts';
import type { Birth, Clock } from '../columns/births.ts';
import type { ExpectedLinks } from '../comparison.ts';

/** How many links must agree on an offset, and what share of them. Whole providers share one only if nearly all do. */
const AGREEING = { links: 4, ofClocks: 0.5, ofProviders: 0.8 };

/** What one link says of two clocks. */
interface Gap {
  readonly years: number;
  readonly share: number;
}

/** Learns on which day ages hold: how many years one clock's births stand from another's. */
export class AgeDays {
  #offsets = new Map<number, number | undefined>();

  /** What to add to a time by the first clock, which is the lower provider's, to have it by the second. */
  offset(first: Clock, second: Clock): number | undefined {
    return this.#offsets.get(clocksKey(first, second)) ?? this.#offsets.get(providersKey(first, second));
  }

  learn(links: ExpectedLinks, births: readonly (Birth | undefined)[]): void {
    const gaps = new Map<number, Gap[]>();
    links.forEach((a, b, share) => {
      const [x, y] = [births[a], births[b]];
      if (!x || !y || (x.clock.kind !== 'age' && y.clock.kind !== 'age')) return;
      for (const keyOf of [clocksKey, providersKey])
        addTo(gaps, keyOf(x.clock, y.clock), { years: y.time - x.time, share });
    });
    this.#offsets = new Map(
      [...gaps].map(([key, own]) => [key, centreOf(own, key < 0 ? AGREEING.ofProviders : AGREEING.ofClocks)]),
    );
  }
}

const KINDS = ['date', 'year', 'age'];
const MOST_CLOCKS = 2 ** 24;

function clocksKey(first: Clock, second: Clock): number {
  return first.number * MOST_CLOCKS + second.number;
}

/** Below 0. */
function providersKey(first: Clock, second: Clock): number {
  const keyOf = ({ provider, kind }: Clock): number => provider * KINDS.length + KINDS.indexOf(kind);
  return -1 - keyOf(first) * MOST_CLOCKS - keyOf(second);
}

/** The centre of the one year that holds most of the gaps, if that is enough of them. */
function centreOf(gaps: Gap[], leastShare: number): number | undefined {
  gaps.sort((x, y) => x.years - y.years);
  let best = { from: 0, to: 0, links: 0 };
  let [from, links, all] = [0, 0, 0];
  gaps.forEach(({ years, share }, to) => {
    links += share;
    all += share;
    while (years - gaps[from]!.years > 1) links -= gaps[from++]!.share;
    if (links > best.links) best = { from, to, links };
  });
  if (best.links < Math.max(AGREEING.links, leastShare * all)) return undefined;
  const within = gaps.slice(best.from, best.to + 1);
  // Birth dates fill the year evenly, whereas ages and years fall on two whole numbers in proportion.
  return within.every(({ years }) => Number.isInteger(years))
    ? within.reduce((sum, { years, share }) => sum + years * share, 0) / best.links
    : (within[0]!.years + within.at(-1)!.years) / 2;
}
