import { addTo } from '../../model/collections.ts';
import { IntList, where } from '../../model/int-list.ts';
import type { Candidates } from '../layers/candidates.ts';
import { Clusters } from './clusters.ts';
import type { Constraint, Constraints } from './constraints.ts';
import { CLASH_CONFIDENCE, Merges } from './merges.ts';
import { Partition } from './partition.ts';
import { clashesAmong, type OpenQuestion, questionOnPair, questionsAbout } from './questions.ts';

/** Spellings are folded only on equal names or on a decisive vote. */
const SPELLING_CONFIDENCE = 0.99;

/** One type's records in clusters, and the questions that are left. */
export class Resolution {
  readonly partition: Partition;
  /** By subject. */
  readonly questions = new Map<number, OpenQuestion[]>();
  /** By record, the other ways in which its provider spells the same team. */
  spellings: ReadonlyMap<number, readonly number[]> = new Map();
  /** Pairs that are asked about even where a rival has been linked, since one record may stand for both. */
  contested: ReadonlySet<number> = new Set();
  readonly #candidates: Candidates;
  readonly #constraints: Constraints;
  readonly #autoLink: number;

  constructor(candidates: Candidates, constraints: Constraints, autoLink: number) {
    const { table, pairs } = candidates;
    this.partition = new Partition(new Clusters(table), pairs, new Int32Array(table.size));
    this.#candidates = candidates;
    this.#constraints = constraints;
    this.#autoLink = autoLink;
  }

  /** Works out afresh these records and all that are connected to them. Nothing else can be affected. */
  update(touched: readonly number[]): void {
    const { partition } = this;
    const { records, open } = this.#connectedTo(touched);
    records.forEach((record) => partition.reset(record));
    if (this.questions.size > 0) for (const record of records) this.questions.delete(record);
    open.forEach((pair) => (this.#candidates.pairs.confidences[pair] = 0));

    const accepted = this.#constraints.acceptedAmong(records);
    this.#obey(accepted);
    this.#foldSpellings(records);
    const { merges, overruled } = this.#link(open);

    const unmet = this.#unmet(accepted);
    const asked = new Set(unmet.map(({ options }) => partition.keyOf(options[0].pair)));
    const isFresh = (pair: number): boolean => asked.size === 0 || !asked.has(partition.keyOf(pair));
    const stillOpen = new Uint8Array(this.#candidates.pairs.size);
    merges.candidatesOf(merges.pairs).forEach((pair) => (stillOpen[pair] = 1));
    const { confidences } = this.#candidates.pairs;
    const isContested = (pair: number): boolean =>
      this.contested.has(pair) && !this.#constraints.across(pair, partition)?.binds;
    const isShutOut = (pair: number): boolean =>
      (confidences[pair]! > CLASH_CONFIDENCE || overruled.has(pair) || isContested(pair)) &&
      partition.isApart(pair) &&
      !stillOpen[pair] &&
      !this.#isAnswered(pair);
    const questions = [
      unmet,
      questionsAbout(where(merges.pairs, isFresh), merges, partition, this.#candidates),
      clashesAmong(Array.from(where(open, isShutOut)).filter(isFresh), partition, this.#candidates.pairs),
    ];
    for (const question of questions.flat()) addTo(this.questions, question.subject, question);
  }

  /** A copy in which each question's best candidate is joined, where it is more likely than not. */
  withSuggestions(): Partition {
    const { pairs } = this.#candidates;
    const copy = this.partition.copy();
    const suggested = [...this.questions.values()]
      .flat()
      .filter(({ kind, options }) => kind === 'doubt' && options[0].confidence > 0.5)
      .map(({ options }) => options[0])
      .sort((x, y) => y.confidence - x.confidence || pairs.inOrder(x.pair, y.pair));
    for (const { pair, confidence } of suggested) {
      if (copy.clusters.sharedProvider(copy.first(pair), copy.second(pair)) !== undefined) continue;
      if (this.#constraints.across(pair, copy)) continue;
      const between = this.#candidates.between(
        copy.recordsWith(pairs.a(pair)),
        copy.recordsWith(pairs.b(pair)),
      );
      if (!between.some((own) => pairs.hasVeto(own))) copy.join({ pair, confidence, by: 'suggestion' });
    }
    return copy;
  }

  /** The records that candidates, decisions and spellings connect to these, and their candidates, both in order. */
  #connectedTo(touched: readonly number[]): { records: Int32Array; open: Int32Array } {
    const candidates = this.#candidates;
    const { table, pairs, index } = candidates;
    const seen = new Uint8Array(table.size);
    const reached = new IntList(table.size);
    const reach = (record: number): void => {
      if (!seen[record]) reached.push(record);
      seen[record] = 1;
    };
    touched.forEach(reach);
    for (let at = 0; at < reached.length && reached.length < table.size; at++) {
      const record = reached.at(at);
      for (const pair of index.of(record)) if (candidates.admits(pair)) reach(pairs.other(pair, record));
      for (const { a, b } of this.#constraints.on(record)) reach(a === record ? b : a);
      this.spellings.get(record)?.forEach(reach);
    }
    const records = reached.items.sort();
    const open = new IntList(pairs.size);
    const own = new IntList();
    const admits = (pair: number): boolean => candidates.admits(pair);
    records.forEach((record) => {
      own.length = 0;
      index.addAsLower(record, own);
      if (own.keep(admits).length > 1) own.items.sort(pairs.inOrder);
      for (let at = 0; at < own.length; at++) open.push(own.at(at));
    });
    return { records, open: open.items };
  }

  #obey(accepted: readonly Constraint[]): void {
    // Of several ways to join the same records, a person's own answer is the one to show.
    const isImported = ({ decision }: Constraint): number => Number(decision.imported === true);
    for (const { a, b, decision } of accepted.toSorted((x, y) => isImported(x) - isImported(y))) {
      const pair = this.#candidates.pair(a, b);
      if (decision.doubt !== undefined || !this.partition.isApart(pair)) continue;
      if (!this.#constraints.across(pair, this.partition)?.binds)
        this.partition.join({ pair, confidence: 1, by: 'analyst', authorship: decision.authorship });
    }
  }

  /**
   * A decision on linked records answers for a doubtful pair too. A sure one is asked about, since it casts doubt
   * on those links, unless the analyst has seen that very candidate.
   */
  #isAnswered(pair: number): boolean {
    const isDoubtful = this.#candidates.pairs.confidence(pair) < this.#autoLink;
    if (isDoubtful && this.#constraints.across(pair, this.partition)?.binds) return true;
    return this.#constraints.hasPassedOver(pair, this.partition);
  }

  /** Asks about each "same" that is in doubt, or that another decision bars. */
  #unmet(accepted: readonly Constraint[]): OpenQuestion[] {
    const { clusterOf } = this.partition;
    return accepted
      .filter(
        ({ a, b }, at) =>
          clusterOf[a] !== clusterOf[b] && (a !== accepted[at - 1]?.a || b !== accepted[at - 1]?.b),
      )
      .map(({ a, b, decision: { doubt } }) => ({
        ...questionOnPair(this.#candidates.pair(a, b), this.partition, this.#candidates.pairs),
        kind: doubt === undefined ? 'clash' : 'changed',
        note: doubt ?? 'These two were accepted, but another decision keeps them apart.',
      }));
  }

  #foldSpellings(records: Int32Array): void {
    const { partition } = this;
    const { providerOf } = this.#candidates.table;
    if (this.spellings.size === 0) return;
    for (const a of records) {
      for (const b of this.spellings.get(a) ?? []) {
        const [first, second] = [partition.clusterOf[a]!, partition.clusterOf[b]!];
        if (first === second || this.#constraints.between(partition.recordsWith(a), partition.recordsWith(b)))
          continue;
        if (partition.clusters.sharedProvider(first, second, providerOf[a]) === undefined)
          partition.join({
            pair: this.#candidates.pair(a, b),
            confidence: SPELLING_CONFIDENCE,
            by: 'engine',
          });
      }
    }
  }

  /**
   * Links what is sure, strongest first, and tries the rest again against the grown clusters.
   * Gives the merges that stay open, and the candidates that were once sure but lost to a stronger link.
   */
  #link(candidates: Int32Array): { merges: Merges; overruled: Set<number> } {
    const { partition } = this;
    const overruled = new Set<number>();
    for (let open = candidates; ;) {
      const merges = new Merges(open, partition, this.#candidates, this.#constraints);
      const { confidences } = this.#candidates.pairs;
      const sure = where(
        merges.pairs,
        (pair) => confidences[pair]! >= this.#autoLink && !merges.notes.has(pair),
      );
      if (sure.length === 0) return { merges, overruled };
      // With two providers, no two sure merges can want the same cluster.
      if (this.#candidates.table.providers.length > 2) sure.sort(merges.byStrength);
      const firstGrown = partition.clusters.size;
      sure.forEach((pair) => {
        if (Math.max(partition.first(pair), partition.second(pair)) < firstGrown)
          partition.join({ pair, confidence: confidences[pair]!, by: 'engine' });
        else for (const own of merges.candidatesOf(Int32Array.of(pair))) overruled.add(own);
      });
      open = merges.candidatesOf(where(merges.pairs, (pair) => partition.isApart(pair)));
    }
  }
}
