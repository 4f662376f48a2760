import type { Adjustment, Candidate, EvidenceStep, Link } from '../../model/candidate.ts';
import { describeAuthorship } from '../../model/decision.ts';
import type { NameScores } from '../../model/layer.ts';
import type { ProviderRecord } from '../../model/record.ts';
import { capitalise, listOf } from '../../model/wording.ts';
import type { Candidates } from '../candidates.ts';
import type { Join } from '../clusters/cluster.ts';
import type { Finding } from '../object-type.ts';
import { ceilingOf, type Pair } from '../scales.ts';
import { sentenceOf } from './sentences.ts';

/** A pair as the outside sees it. Most pairs are never looked at, so its words are found only when read. */
export class CandidateView implements Candidate {
  readonly a: ProviderRecord;
  readonly b: ProviderRecord;
  readonly weight: number;
  readonly confidence: number;
  readonly #candidates: Candidates;
  readonly #pair: Pair;

  constructor(candidates: Candidates, pair: Pair, confidence: number, a = pair.a, b = pair.b) {
    this.a = candidates.table.records[a]!;
    this.b = candidates.table.records[b]!;
    this.weight = pair.weight;
    this.confidence = confidence;
    this.#candidates = candidates;
    this.#pair = pair;
  }

  get layer(): number | undefined {
    const own = this.#candidates.pair(this.#pair.a, this.#pair.b);
    return this.#candidates.scales.hasCommonGround(own) ? this.#candidates.layers.first(own) : undefined;
  }

  get scores(): NameScores | undefined {
    return this.#candidates.layers.scores(this.#pair);
  }

  get evidence(): EvidenceStep[] {
    const { evidence } = this.#candidates.scales;
    return this.#pair.findings.flatMap((finding, at) =>
      finding
        ? [{ label: evidence[at]!.label, finding: this.#describe(finding, at), bits: finding.bits }]
        : [],
    );
  }

  get caution(): string | undefined {
    const ceiling = ceilingOf(this.#pair);
    if (ceiling === 1 || this.confidence !== ceiling) return undefined;
    return this.#pair.findings.find((finding) => finding?.ceiling === ceiling)?.text;
  }

  get adjustments(): Adjustment[] {
    return this.#pair.findings.flatMap((_, at) => this.#adjustment(at) ?? []);
  }

  get reason(): string {
    const { findings } = this.#pair;
    const agreeing: string[] = [];
    const differing: string[] = [];
    let adjusted = '';
    // The prior comes first among the findings, and last in a sentence.
    for (let step = 1; step <= findings.length; step++) {
      const at = step % findings.length;
      const finding = findings[at];
      const adjustment = this.#adjustment(at);
      if (adjustment) adjusted += ` ${adjustment.sentence}.`;
      else if (finding && !finding.minor)
        (finding.relation === 'different' ? differing : agreeing).push(this.#describe(finding, at));
    }
    return (sentenceOf(agreeing, differing) + adjusted).trimStart() || 'Nothing in common.';
  }

  #describe(finding: Finding, at: number): string {
    const { a, b } = this.#pair.sources?.[at] ?? this.#pair;
    const text = this.#candidates.scales.comparisons[at]!.describe?.(a, b, finding) ?? finding.text;
    if (
      !this.#pair.sources ||
      this.#candidates.pair(this.#pair.a, this.#pair.b).findings[at]?.level === finding.level
    )
      return text;
    const { records } = this.#candidates.table;
    const thirds = [a, b].filter((record) => record !== this.#pair.a && record !== this.#pair.b);
    return thirds.length === 0
      ? text
      : `${text} (going by ${listOf(thirds.map((record) => records[record]!.provider))})`;
  }

  #adjustment(at: number): Adjustment | undefined {
    const finding = this.#pair.findings[at];
    const { a, b } = this.#pair.sources?.[at] ?? this.#pair;
    return finding && this.#candidates.scales.comparisons[at]!.adjustment?.(a, b, finding);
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
