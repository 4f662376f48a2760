import { addTo } from '../../model/collections.ts';
import { where } from '../../model/int-list.ts';
import type { Question } from '../../model/mapping.ts';
import type { Candidates } from '../layers/candidates.ts';
import type { PairTable } from '../pairs/pair-table.ts';
import { CLASH_CONFIDENCE, type Merges } from './merges.ts';
import type { Partition } from './partition.ts';

interface Option {
  readonly record: number;
  readonly pair: number;
  readonly confidence: number;
}

/** A question, by record number. A clash has no note yet: it is worded from the clusters. */
export interface OpenQuestion {
  readonly kind: Question['kind'];
  readonly subject: number;
  readonly options: readonly [Option, ...Option[]];
  readonly note?: string | undefined;
}

/** The confidence from which a pair is worth the analyst's three seconds. */
const WORTH_ASKING = 0.15;

/** Likewise where the two agree exactly on a name, shirt or birth date, and for being listed as a further option. */
export const WORTH_SHOWING = 0.02;

const MOST_OPTIONS = 8;

/** Puts the merges that stayed open into as few questions as cover them, and marks their clusters. */
export function questionsAbout(
  open: Int32Array,
  merges: Merges,
  partition: Partition,
  { table, pairs }: Candidates,
): OpenQuestion[] {
  const { confidences } = pairs;
  const shown = Array.from(where(open, (pair) => confidences[pair]! >= WORTH_SHOWING)).sort(
    merges.byStrength,
  );
  const byCluster = new Map<number, number[]>();
  for (const pair of shown)
    for (const cluster of [partition.first(pair), partition.second(pair)]) addTo(byCluster, cluster, pair);

  const covered = new Set<number>();
  const optionsOf = (subject: number, other: number): Option[] => {
    const own = partition.clusterOf[subject]!;
    const options: Option[] = [];
    for (const pair of byCluster.get(own)!) {
      const cluster = partition.first(pair) === own ? partition.second(pair) : partition.first(pair);
      const record = partition.clusters.recordAt(cluster, table.providerOf[other]!);
      if (record !== undefined && !covered.has(pair))
        options.push({ record, pair, confidence: confidences[pair]! });
    }
    return options;
  };

  const questions: OpenQuestion[] = [];
  for (const pair of shown) {
    if (confidences[pair]! < WORTH_ASKING && (!pairs.agreesOnIdentifier(pair) || pairs.hasVeto(pair)))
      continue;
    partition.markAsked(pair);
    if (covered.has(pair)) continue;
    const [a, b] = [pairs.a(pair), pairs.b(pair)];
    const [forth, back] = [optionsOf(a, b), optionsOf(b, a)];
    const [subject, options] = back.length > forth.length ? [b, back] : [a, forth];
    for (const option of options) covered.add(option.pair);
    const note = merges.notes.get(pair);
    questions.push({
      kind: note === undefined ? 'doubt' : 'changed',
      subject,
      options: options.slice(0, MOST_OPTIONS) as [Option],
      note,
    });
  }
  return questions;
}

/** Asks about likely links that other links have shut out, once for each two clusters. */
export function clashesAmong(
  shutOut: readonly number[],
  partition: Partition,
  pairs: PairTable,
): OpenQuestion[] {
  const asked = new Set<number>();
  return shutOut
    .toSorted((x, y) => pairs.weights[y]! - pairs.weights[x]! || pairs.inOrder(x, y))
    .filter((pair) => asked.size < asked.add(partition.keyOf(pair)).size)
    .map((pair) => questionOnPair(pair, partition, pairs));
}

/** Asks about one pair as a clash, whatever its rivals. */
export function questionOnPair(pair: number, partition: Partition, pairs: PairTable): OpenQuestion {
  partition.markAsked(pair);
  const confidence = Math.min(pairs.confidence(pair), CLASH_CONFIDENCE);
  return { kind: 'clash', subject: pairs.a(pair), options: [{ record: pairs.b(pair), pair, confidence }] };
}
