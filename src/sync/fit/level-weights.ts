import { range } from '../../model/collections.ts';
import type { RecordTable } from '../columns/record-table.ts';
import {
  type Comparison,
  type Finding,
  ladder,
  type Level,
  type LevelDefinition,
  type Training,
} from '../comparison.ts';
import { PRIOR_LINKS } from './starting-values.ts';

export interface FittedLevel extends LevelDefinition {
  /** The share of true pairs at this level, until the run's own links say better. */
  readonly amongSame: number;
  /** Likewise of other pairs. */
  readonly amongOthers: number;
}

type LevelOf = (a: number, b: number) => Level | undefined;

/** Kinds of pair whose shares are estimated apart, such as those where one has only a year of birth. */
export interface Forms {
  readonly count: number;
  of(a: number, b: number): number;
}

const ONE_FORM: Forms = { count: 1, of: () => 0 };

/** However many links lack a level, it is taken to have this many. */
const UNSEEN_LINKS = 0.2;

/** How many strangers on a level it takes to count as much as its starting value. */
const PRIOR_STRANGERS = 5;

/** A Fellegi–Sunter comparison: levels whose weights are fitted to each pair of providers. */
export class FittedLadder<Key extends string> {
  readonly levels: Record<Key, Level>;
  readonly #starts: readonly FittedLevel[];

  constructor(levels: Readonly<Record<Key, FittedLevel>>) {
    this.levels = ladder(levels);
    this.#starts = Object.values(levels);
  }

  comparison(
    table: RecordTable,
    levelOf: LevelOf,
    forms?: Forms,
  ): Pick<Comparison, 'levels' | 'compare'> & Required<Pick<Comparison, 'learn'>> {
    const weights = this.weights(table, forms);
    return {
      levels: this.levels,
      compare(a, b) {
        const level = levelOf(a, b);
        return level && weights.of(a, b, level);
      },
      learn: (training) => weights.learn(training, levelOf),
    };
  }

  weights(table: RecordTable, forms = ONE_FORM): LevelWeights {
    return new LevelWeights(table, Object.values(this.levels), this.#starts, forms);
  }
}

/** A ladder's weights in one table. */
export class LevelWeights {
  /** The findings before anything is learnt, by the level's code less one. */
  readonly starting: readonly Finding[];
  readonly #table: RecordTable;
  readonly #levels: readonly Level[];
  readonly #starts: readonly FittedLevel[];
  readonly #forms: Forms;
  /** By pair of providers and form. */
  #fitted: (readonly Finding[])[];

  constructor(table: RecordTable, levels: readonly Level[], starts: readonly FittedLevel[], forms: Forms) {
    this.#table = table;
    this.#levels = levels;
    this.#starts = starts;
    this.#forms = forms;
    this.starting = this.#fit([], []);
    this.#fitted = range(table.providers.length ** 2 * forms.count).map(() => this.starting);
  }

  of(a: number, b: number, level: Level): Finding {
    return this.#fitted[this.#placeOf(a, b)]![level.code - 1]!;
  }

  /** Without `strangers`, the shares of other pairs stay as they started. */
  learn({ sample, strangers }: Pick<Training, 'sample'> & Partial<Training>, levelOf: LevelOf): void {
    const [same, others] = [0, 1].map(() => this.#fitted.map(() => this.#levels.map(() => 0)));
    const counter =
      (counts: number[][]) =>
      (a: number, b: number, share = 1): void => {
        const level = levelOf(a, b);
        if (level) counts[this.#placeOf(a, b)]![level.code - 1]! += share;
      };
    sample.forEach(counter(same!));
    strangers?.forEach(counter(others!));
    this.#fitted = same!.map((counts, at) => this.#fit(counts, others![at]!));
  }

  #placeOf(a: number, b: number): number {
    return this.#table.providerPair(a, b) * this.#forms.count + this.#forms.of(a, b);
  }

  #fit(same: readonly number[], others: readonly number[]): Finding[] {
    const [links, strangers] = [same, others].map((counts) => counts.reduce((sum, count) => sum + count, 0));
    return this.#levels.map((level, at) => {
      const { amongSame, amongOthers } = this.#starts[at]!;
      // The pair in question may itself be among the links, and must not vouch for itself.
      const seen = Math.max(0, (same[at] ?? 0) - 1) + amongSame * PRIOR_LINKS;
      const all = Math.max(0, links! - 1) + PRIOR_LINKS;
      const share = Math.max(seen / all, Math.min(amongSame, UNSEEN_LINKS / all));
      const chance = ((others[at] ?? 0) + PRIOR_STRANGERS) / (strangers! + PRIOR_STRANGERS / amongOthers);
      // A difference is no better for being rare in these files: the one record that has it differs from everyone.
      const differs = level.relation === 'different';
      return { level, bits: Math.log2(share / (differs ? Math.max(chance, amongOthers) : chance)) };
    });
  }
}
