import { addTo } from '../../model/collections.ts';
import type { Question } from '../../model/mapping.ts';
import { probability } from '../assign/assignment.ts';
import type { Candidates } from '../candidates.ts';
import { inOrder } from '../object-type.ts';
import { ceilingOf, hasVeto, type Pair } from '../scales.ts';
import { recordAt, type Cluster } from './cluster.ts';
import { byStrength, type Offer } from './offers.ts';

export interface Option {
  readonly record: number;
  readonly pair: Pair;
  readonly confidence: number;
}

/** A question, by record number. A clash has no note yet: it is worded from the clusters. */
export interface Doubt {
  readonly kind: Question['kind'];
  readonly subject: number;
  readonly options: readonly [Option, ...Option[]];
  readonly note?: string | undefined;
}

/** The confidence from which a pair is worth the analyst's three seconds. */
const WORTH_ASKING = 0.15;

/** Likewise where the two agree exactly on a name, shirt or birth date, and for being listed as a further option. */
const WORTH_SHOWING = 0.02;

const MOST_OPTIONS = 8;

/** Either a clashing link or one that it clashes with is wrong. */
export const CLASH_CONFIDENCE = 0.5;

/** Puts the offers that stayed open into as few questions as cover them, and marks their clusters. */
export function doubtsAbout(offers: readonly Offer[], candidates: Candidates): Doubt[] {
  const { table, scales } = candidates;
  const shown = offers.filter((offer) => offer.confidence >= WORTH_SHOWING).sort(byStrength);
  const unasked = new Set(
    shown.filter(
      (offer) =>
        offer.confidence >= WORTH_ASKING || (scales.agreesOnIdentifier(offer.pair) && !hasVeto(offer.pair)),
    ),
  );
  const offersOf = new Map<Cluster, Offer[]>();
  for (const offer of shown)
    for (const cluster of [offer.first, offer.second]) addTo(offersOf, cluster, offer);
  for (const { first, second } of unasked) first.inQuestion = second.inQuestion = true;

  const covered = new Set<Offer>();
  const viewFrom = (own: Cluster, subject: number, other: number) => ({
    subject,
    choices: offersOf.get(own)!.flatMap((offer) => {
      const record = recordAt(
        table,
        offer.first === own ? offer.second : offer.first,
        table.providerOf[other]!,
      );
      return record === undefined || covered.has(offer) ? [] : [{ offer, record }];
    }),
  });
  const doubts: Doubt[] = [];
  for (const offer of unasked) {
    if (covered.has(offer)) continue;
    const { first, second, pair, note } = offer;
    const [forth, back] = [viewFrom(first, pair.a, pair.b), viewFrom(second, pair.b, pair.a)];
    const { subject, choices } = back.choices.length > forth.choices.length ? back : forth;
    for (const choice of choices) covered.add(choice.offer);
    const options = choices
      .slice(0, MOST_OPTIONS)
      .map(({ offer: { pair, confidence }, record }) => ({ record, pair, confidence }));
    doubts.push({
      kind: note === undefined ? 'doubt' : 'changed',
      subject,
      options: options as [Option],
      note,
    });
  }
  return doubts;
}

/** Asks about likely links that other links have shut out, once for each two clusters. */
export function clashesAmong(
  shutOut: readonly Pair[],
  clusterOf: readonly Cluster[],
  candidates: Candidates,
): Doubt[] {
  const asked = new Set<number>();
  return shutOut
    .toSorted((x, y) => y.weight - x.weight || inOrder(x, y))
    .filter(({ a, b }) => {
      const key = candidates.table.pairKey(clusterOf[a]!.records[0]!, clusterOf[b]!.records[0]!);
      return asked.size < asked.add(key).size;
    })
    .map((pair) => doubtOnPair('clash', pair, clusterOf));
}

/** Asks about one pair, whatever its rivals. */
export function doubtOnPair(
  kind: Question['kind'],
  pair: Pair,
  clusterOf: readonly Cluster[],
  note?: string,
): Doubt {
  clusterOf[pair.a]!.inQuestion = clusterOf[pair.b]!.inQuestion = true;
  const confidence = Math.min(probability(pair.weight), ceilingOf(pair), CLASH_CONFIDENCE);
  return { kind, subject: pair.a, options: [{ record: pair.b, pair, confidence }], note };
}
