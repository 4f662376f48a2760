import type { Adjustment, Candidate, ComparedColumn, EvidenceStep, Link } from '../../model/candidate.ts';
import { describeAuthorship } from '../../model/decision.ts';
import type { NameScores } from '../../model/layer.ts';
import type { ProviderRecord } from '../../model/record.ts';
import { capitalise, listOf } from '../../model/wording.ts';
import type { Join } from '../clusters/clusters.ts';
import type { Level } from '../comparison.ts';
import type { Candidates } from '../layers/candidates.ts';
import type { PairTable } from '../pairs/pair-table.ts';

const SURE = 0.99;

/** Most links share their reason with thousands of others. */
const PLAIN_REASONS = new WeakMap<PairTable, Map<number, string>>();

interface Findings {
  readonly agreeing: string[];
  readonly differing: string[];
}

/** With a space before it. A header such as `xG` or `tm_id` keeps its spelling at the start. */
function sentenceOf({ agreeing, differing }: Findings): string {
  const text = [agreeing.join(', '), listOf(differing)].filter(Boolean).join(', but ');
  return text && ` ${/^[a-z]*[A-Z_]/.test(text) ? text : capitalise(text)}.`;
}

/** A pair as the outside sees it. Most pairs are never looked at, so its words are found only when read. */
export class CandidateView implements Candidate {
  readonly a: ProviderRecord;
  readonly b: ProviderRecord;
  readonly weight: number;
  readonly confidence: number;
  readonly #candidates: Candidates;
  readonly #pair: number;

  constructor(
    candidates: Candidates,
    pair: number,
    confidence: number,
    a = candidates.pairs.a(pair),
    b = candidates.pairs.b(pair),
  ) {
    this.a = candidates.table.records[a]!;
    this.b = candidates.table.records[b]!;
    this.weight = candidates.pairs.weights[pair]!;
    this.confidence = confidence;
    this.#candidates = candidates;
    this.#pair = pair;
  }

  get layer(): number | undefined {
    return this.#candidates.layers.first(this.#unpooled());
  }

  get scores(): NameScores | undefined {
    const { pairs, layers } = this.#candidates;
    return layers.scores(pairs.a(this.#pair), pairs.b(this.#pair));
  }

  get evidence(): EvidenceStep[] {
    const { pairs } = this.#candidates;
    return pairs.evidence.flatMap(({ id, label }, at) => {
      const level = pairs.level(this.#pair, at);
      if (!level) return [];
      const { text: kind, relation } = level;
      const finding = this.#describe(level, at);
      return { id, label, finding, kind, bits: pairs.bits(this.#pair, at), relation };
    });
  }

  get columns(): ComparedColumn[] {
    const { pairs, table } = this.#candidates;
    const [first, second] = [pairs.a(this.#pair), pairs.b(this.#pair)];
    const columns = pairs.comparisons.flatMap((comparison) => comparison.columns?.(first, second) ?? []);
    return table.records[first] === this.a ? columns : columns.map((one) => ({ ...one, a: one.b, b: one.a }));
  }

  get caution(): string | undefined {
    const { pairs } = this.#candidates;
    const ceiling = pairs.ceiling(this.#pair);
    if (ceiling === 1 || this.confidence !== ceiling) {
      // It is named where it is the likeliest way to be wrong, and keeps the pair from being sure.
      const doubt = 2 ** -pairs.lookalikes.against(this.#pair);
      const isChief = this.confidence < SURE && doubt >= (1 / this.confidence - 1) / 2;
      return isChief && this.confidence > 0 ? pairs.lookalikes.of(this.#pair)?.text : undefined;
    }
    return pairs.evidence
      .map((_, at) => pairs.level(this.#pair, at))
      .find((level) => level?.ceiling === ceiling)?.text;
  }

  get adjustments(): Adjustment[] {
    return this.#candidates.pairs.evidence.flatMap((_, at) => this.#adjustment(at) ?? []);
  }

  get reason(): string {
    const { pairs } = this.#candidates;
    const plain = PLAIN_REASONS.get(pairs) ?? new Map<number, string>();
    if (plain.size === 0) PLAIN_REASONS.set(pairs, plain);
    const key = this.#plainKey();
    let reason = plain.get(key);
    if (reason !== undefined) return reason;
    reason = this.#reason();
    if (key >= 0) plain.set(key, reason);
    return reason;
  }

  /** One number for the pair's levels, or -1 where its reason has more to say than their texts. */
  #plainKey(): number {
    const { pairs } = this.#candidates;
    const pair = this.#pair;
    const a = pairs.a(pair);
    const b = pairs.b(pair);
    if (pairs.isPooled(pair)) return -1;
    let key = 0;
    for (let at = 0; at < pairs.evidence.length; at++) {
      const level = pairs.level(pair, at);
      const comparison = pairs.comparisons[at]!;
      if (level && (comparison.describe?.(a, b, level) ?? comparison.adjustment?.(a, b, level))) return -1;
      key = key * pairs.codeCount(at) + (level?.code ?? 0);
    }
    return Number.isSafeInteger(key) ? key : -1;
  }

  #reason(): string {
    const { pairs } = this.#candidates;
    const { length } = pairs.evidence;
    const main: Findings = { agreeing: [], differing: [] };
    const apart: Findings = { agreeing: [], differing: [] };
    let adjusted = '';
    // The prior comes first among the evidence, and last in a sentence.
    for (let step = 1; step <= length; step++) {
      const at = step % length;
      const level = pairs.level(this.#pair, at);
      const adjustment = this.#adjustment(at);
      const { agreeing, differing } = pairs.comparisons[at]!.standsApart ? apart : main;
      if (adjustment) adjusted += ` ${adjustment.sentence}.`;
      else if (level && !level.minor)
        (level.relation === 'different' ? differing : agreeing).push(this.#describe(level, at));
    }
    return (sentenceOf(main) + adjusted + sentenceOf(apart)).trimStart() || 'Nothing in common.';
  }

  /** The pair of the two records by themselves. */
  #unpooled(): number {
    const { pairs, index } = this.#candidates;
    return index.has(this.#pair)
      ? this.#pair
      : this.#candidates.pair(pairs.a(this.#pair), pairs.b(this.#pair));
  }

  #describe(level: Level, at: number): string {
    const { pairs, table } = this.#candidates;
    const source = pairs.source(this.#pair, at);
    const text = pairs.comparisons[at]!.describe?.(pairs.a(source), pairs.b(source), level) ?? level.text;
    if (source === this.#pair || pairs.level(this.#unpooled(), at)?.name === level.name) return text;
    const own = [pairs.a(this.#pair), pairs.b(this.#pair)];
    const thirds = [pairs.a(source), pairs.b(source)].filter((record) => !own.includes(record));
    return thirds.length === 0
      ? text
      : `${text} (going by ${listOf(thirds.map((record) => table.records[record]!.provider))})`;
  }

  #adjustment(at: number): Adjustment | undefined {
    const { pairs } = this.#candidates;
    const level = pairs.level(this.#pair, at);
    const source = pairs.source(this.#pair, at);
    return level && pairs.comparisons[at]!.adjustment?.(pairs.a(source), pairs.b(source), level);
  }
}

export class LinkView extends CandidateView implements Link {
  readonly by: Link['by'];
  readonly authorship: Link['authorship'];

  constructor(candidates: Candidates, { pair, confidence, by, authorship }: Join) {
    super(candidates, pair, confidence);
    this.by = by;
    this.authorship = authorship;
  }

  override get reason(): string {
    if (this.by === 'analyst')
      return `${capitalise(describeAuthorship(this.authorship ?? { how: 'singly' }))}. ${super.reason}`;
    if (this.a.provider !== this.b.provider) return super.reason;
    return `${this.a.provider} spells one team in two ways (${this.a.id} / ${this.b.id}).`;
  }
}
