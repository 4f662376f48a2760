import type { Candidate } from '../model/candidate.ts';
import type { LayerCount, Mapping } from '../model/mapping.ts';
import type { RecordRef } from '../model/record.ts';
import type { SyncSettings } from '../model/settings.ts';
import { probability } from './assign/assignment.ts';
import { Candidates } from './candidates.ts';
import { Constraints } from './clusters/constraints.ts';
import { Resolution, type Grounds } from './clusters/resolution.ts';
import { CandidateView } from './explain/candidate.ts';
import { Mapper } from './explain/mapping.ts';
import type { Context, ObjectType } from './object-type.ts';
import { ceilingOf, type Pair } from './scales.ts';

/** The sync of one object type. */
export class Stage implements Grounds {
  readonly type: ObjectType;
  readonly candidates: Candidates;
  readonly constraints: Constraints;
  readonly autoLink: number;
  readonly resolution: Resolution;
  spellings: Grounds['spellings'] = new Map();
  readonly #mapper: Mapper;
  readonly #mappings = new Map<boolean, Mapping>();

  constructor(type: ObjectType, context: Context, settings: SyncSettings) {
    this.type = type;
    this.candidates = new Candidates(type, context, settings);
    this.constraints = new Constraints(context.table);
    this.autoLink = settings.autoLink;
    this.resolution = new Resolution(this);
    this.#mapper = new Mapper(type, this.candidates, this.constraints, context.teams);
  }

  resolve(touched: readonly number[]): void {
    if (touched.length === 0) return;
    this.resolution.update(touched);
    this.#mappings.clear();
  }

  mapping(acceptSuggestions: boolean): Mapping {
    let mapping = this.#mappings.get(acceptSuggestions);
    if (!mapping) {
      mapping = this.#mapper.mappingOf(
        acceptSuggestions ? this.resolution.withSuggestions() : this.resolution,
      );
      this.#mappings.set(acceptSuggestions, mapping);
    }
    return mapping;
  }

  compare(first: RecordRef, second: RecordRef): Candidate | undefined {
    const a = this.candidates.table.numberOf(first);
    const b = this.candidates.table.numberOf(second);
    if (a === undefined || b === undefined) return undefined;
    const pair = this.candidates.pair(a, b);
    return new CandidateView(this.candidates, pair, this.#confidenceOf(pair), a, b);
  }

  candidatesOf(ref: RecordRef): Candidate[] {
    const { candidates, resolution } = this;
    const subject = candidates.table.numberOf(ref);
    if (subject === undefined) return [];
    const own = resolution.clusterOf[subject]!.records;
    const best = new Map<number, Pair>();
    for (const record of own) {
      for (const pair of candidates.pairs.of(record)) {
        const other = pair.a === record ? pair.b : pair.a;
        if (
          !own.includes(other) &&
          candidates.admits(pair) &&
          pair.weight > (best.get(other)?.weight ?? -Infinity)
        )
          best.set(other, pair);
      }
    }
    return [...best]
      .sort(([a, x], [b, y]) => y.confidence - x.confidence || y.weight - x.weight || a - b)
      .map(([other, pair]) => new CandidateView(candidates, pair, pair.confidence, subject, other));
  }

  layerCounts(): LayerCount[] {
    const { candidates, resolution } = this;
    const { table } = candidates;
    const counts = new Map<string, { -readonly [Key in keyof LayerCount]: LayerCount[Key] }>();
    table.providers.forEach((first, i) => {
      table.providers.slice(i + 1).forEach((second, j) => {
        for (const { number } of this.type.layers) {
          counts.set([i, i + 1 + j, number].join(), {
            providers: [first, second],
            layer: number,
            candidates: 0,
            links: 0,
          });
        }
      });
    });
    for (const pair of candidates.pairs.all()) {
      if (!candidates.admits(pair)) continue;
      const count = counts.get(
        [table.providerOf[pair.a], table.providerOf[pair.b], candidates.layers.first(pair)].join(),
      )!;
      count.candidates++;
      if (resolution.clusterOf[pair.a] === resolution.clusterOf[pair.b]) count.links++;
    }
    return [...counts.values()];
  }

  /** Rivals are counted for candidates. Any other pair is judged on its own. */
  #confidenceOf(pair: Pair): number {
    const { clusterOf } = this.resolution;
    const cluster = clusterOf[pair.a]!;
    if (cluster === clusterOf[pair.b]) {
      const direct = cluster.joins.find((join) => join.pair.a === pair.a && join.pair.b === pair.b);
      return direct?.confidence ?? cluster.joins.reduce((least, join) => Math.min(least, join.confidence), 1);
    }
    const isCandidate = pair.holders > 0 && this.candidates.admits(pair);
    return isCandidate ? pair.confidence : Math.min(probability(pair.weight), ceilingOf(pair));
  }
}
