import { addTo } from '../../model/collections.ts';
import type { Decision } from '../../model/decision.ts';
import { compareRefs, keyOf, type RecordRef } from '../../model/record.ts';
import { identityOf } from '../identity.ts';
import type { MadeDecision } from '../project.ts';
import type { Run } from '../run.ts';
import { type BookEntry, type DecisionBook, refsOf, typedKey } from './book.ts';
import { contradictionsOf } from './contradictions.ts';

function isLogged(made: MadeDecision): made is BookEntry {
  return 'id' in made;
}

/** What a decision is about, whatever its verdict and whichever way round. */
function subjectOf(decision: Decision): string {
  if (decision.verdict === 'none') return `${keyOf(decision.a)}\u001e${decision.provider}`;
  return [decision.a, decision.b].sort(compareRefs).map(keyOf).join('\u001e');
}

function providersOf(decision: Decision): string {
  const other = decision.verdict === 'none' ? decision.provider : decision.b.provider;
  return [decision.a.provider, other].sort().join('\u001e');
}

/** The decisions of a step in the making, and the earlier ones that must give way to them. */
export class Draft {
  readonly made: MadeDecision[] = [];
  readonly #withdrawn = new Set<BookEntry>();
  readonly #madeOn = new Map<string, MadeDecision[]>();
  readonly #book: DecisionBook;
  readonly #run: Run;

  constructor(book: DecisionBook, run: Run) {
    this.#book = book;
    this.#run = run;
  }

  get withdrawn(): string[] {
    return [...this.#withdrawn].map(({ id }) => id);
  }

  /** What would stand after the step. */
  standing(): MadeDecision[] {
    return [...this.#book.standing().filter((entry) => !this.#withdrawn.has(entry)), ...this.made];
  }

  /**
   * Adds a decision, unless it contradicts one of this step or one that may not be overruled.
   * Gives the logged decisions that it contradicts.
   */
  add(decision: Decision, mayOverrule: (earlier: BookEntry) => boolean): BookEntry[] {
    const { type } = decision;
    const near = refsOf(decision).flatMap((ref) => this.#on(type, ref));
    const doubted = near.filter((made) => this.#run.doubtAbout(made) !== undefined);
    const repeated = near.filter(
      (made) =>
        made.decision.verdict === decision.verdict && subjectOf(made.decision) === subjectOf(decision),
    );
    if (repeated.some((made) => !doubted.includes(made) && covers(made.decision, decision))) {
      return [];
    }

    const mapping = this.#run.sync.mapping(type);
    const { contradicted, outdated } = contradictionsOf(decision, {
      on: (ref) => this.#on(type, ref).filter((made) => this.#run.doubtAbout(made) === undefined),
      areOne: (a, b) => mapping.entityOf(a) !== undefined && mapping.entityOf(a) === mapping.entityOf(b),
      isPresent: (ref) => mapping.recordOf(ref) !== undefined,
    });
    const logged = contradicted.filter(isLogged);
    if (![...contradicted, ...outdated].every(isLogged) || !logged.every(mayOverrule)) return logged;

    const answered = doubted.filter((made) => providersOf(made.decision) === providersOf(decision));
    for (const earlier of [...logged, ...outdated, ...repeated, ...answered]) {
      if (isLogged(earlier)) this.#withdrawn.add(earlier);
    }
    const was = refsOf(decision).map((ref) => {
      const record = mapping.recordOf(ref);
      return record ? identityOf(mapping.schema, record) : null;
    });
    const made = { decision, was };
    this.made.push(made);
    for (const ref of refsOf(decision)) addTo(this.#madeOn, typedKey(type, ref), made);
    return logged;
  }

  #on(type: string, ref: RecordRef): MadeDecision[] {
    const logged = this.#book.standingOn(type, ref).filter((entry) => !this.#withdrawn.has(entry));
    return [...logged, ...(this.#madeOn.get(typedKey(type, ref)) ?? [])];
  }
}

/** Whether a decision on the same subject adds nothing to an earlier one. Confirming an imported link does add. */
function covers(earlier: Decision, later: Decision): boolean {
  if (earlier.verdict === 'none' && later.verdict === 'none')
    return later.seen.every((id) => earlier.seen.includes(id));
  return later.imported === true || earlier.imported !== true;
}
