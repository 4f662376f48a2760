import type { Authorship, PairDecision } from '../../model/decision.ts';
import type { Problem } from '../../model/problem.ts';
import { keyOf, type RecordRef, refOf } from '../../model/record.ts';
import type { RowOutcome } from '../../model/reports.ts';
import { describeDecision } from '../decisions/answers.ts';
import { Draft, type Proposal } from '../decisions/draft.ts';
import type { Run } from '../run.ts';
import type { ProjectState } from '../state.ts';
import { problemAt } from './audit.ts';
import type { Group } from './layout.ts';

/** Parting two records can free a third for a new link, but seldom more than once. */
const MOST_ROUNDS = 5;

/** Makes decisions of a table's rows, and counts what becomes of each. */
export class Importer {
  readonly draft: Draft;
  readonly outcomes: Record<RowOutcome, number> = {
    linked: 0,
    known: 0,
    leftOut: 0,
    waiting: 0,
    review: 0,
    single: 0,
  };
  readonly problems: Problem[] = [];
  /** The new links between loaded records, and the others. */
  links = 0;
  waitingLinks = 0;
  readonly #run: Run;
  readonly #file: string;
  readonly #autoLink: number;
  readonly #authorship: Authorship;

  constructor({ decisions, run, timeline }: ProjectState, file: string, by: string | undefined) {
    this.draft = new Draft(decisions, run);
    this.#run = run;
    this.#file = file;
    this.#autoLink = timeline.settings.autoLink;
    this.#authorship = { ...(by && { by }), how: 'import', from: file };
  }

  take(type: string, group: Group): void {
    const { status, confidence, mentions, idCount, rowCount } = group;
    // A row to review may hold a mere suggestion, or else sure links beside an open question.
    const isSure = status !== 'review' || confidence >= this.#autoLink;
    const found: RowOutcome[] = isSure ? this.#link(type, group) : ['review'];
    if (idCount > Math.max(1, mentions.length)) found.push('leftOut');
    const order = Object.keys(this.outcomes) as RowOutcome[];
    this.outcomes[order.find((outcome) => found.includes(outcome)) ?? 'single'] += rowCount;
  }

  /** In our own export two settled rows are two entities, even where the engine would join them or ask. */
  keepApart(type: string, groups: readonly Group[]): void {
    const { draft } = this;
    const settled = groups.filter(
      ({ entityId, status }) => entityId !== undefined && /^(confirmed|linked|unlinked)$/.test(status),
    );
    const groupOf = new Map(
      settled.flatMap((group) => group.mentions.map((mention) => [keyOf(mention), group])),
    );
    const spansTwo = (records: readonly RecordRef[]): boolean =>
      new Set(records.flatMap((record) => groupOf.get(keyOf(record)) ?? [])).size > 1;
    for (let round = 0; round < MOST_ROUNDS && settled.length > 0; round++) {
      this.#run.obey(draft.standing());
      const { entities, questions } = this.#run.sync.mapping(type);
      const pairs = [
        ...entities
          .filter(({ records }) => spansTwo(records))
          .flatMap(({ records }) => records.flatMap((a, at) => records.slice(at + 1).map((b) => ({ a, b })))),
        ...questions.flatMap(({ candidates }) => candidates),
      ];
      const before = draft.made.length;
      for (const { a, b } of pairs)
        if (spansTwo([a, b])) draft.add(this.#proposal(type, 'different', a, b), () => false);
      if (draft.made.length === before) return;
    }
  }

  #proposal(type: string, verdict: PairDecision['verdict'], a: RecordRef, b: RecordRef): Proposal {
    return {
      decision: { type, verdict, a: refOf(a), b: refOf(b), imported: true },
      authorship: this.#authorship,
    };
  }

  /** A person's own decisions outrank a table, and a table outranks those imported before it. */
  #link(type: string, { mentions }: Group): RowOutcome[] {
    const isPresent = (ref: RecordRef): boolean => this.#run.recordOf(type, ref) !== undefined;
    const sorted = mentions.toSorted((a, b) => Number(isPresent(b)) - Number(isPresent(a)));
    const [hub, ...others] = sorted;
    return others.flatMap((mention): RowOutcome | [] => {
      const twin = sorted.find((other) => other.provider === mention.provider);
      const partner = twin === mention ? hub : twin;
      if (!partner) return [];
      const { outcome, contradicted } = this.draft.add(
        this.#proposal(type, 'same', partner, mention),
        ({ decision }) => decision.imported === true,
      );
      if (outcome === 'refused') {
        const own = contradicted.find(({ decision }) => !decision.imported);
        const why = own
          ? `you decided that ${describeDecision(own, this.#run)}`
          : 'it contradicts an earlier row';
        const mend = `Correct the table${own ? ', or take that decision back' : ''}.`;
        this.problems.push(problemAt(this.#file, mention, `the link is left out, since ${why}`, mend));
        return 'leftOut';
      }
      const isLoaded = isPresent(partner) && isPresent(mention);
      if (outcome === 'added') this[isLoaded ? 'links' : 'waitingLinks']++;
      return !isLoaded ? 'waiting' : outcome === 'added' ? 'linked' : 'known';
    });
  }
}
