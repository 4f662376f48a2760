import { addTo } from '../../model/collections.ts';
import type { Decision } from '../../model/decision.ts';
import type { RecordRef } from '../../model/record.ts';
import type { MadeDecision } from '../log/entries.ts';
import { identityAt } from '../records/identity.ts';
import type { Run } from '../run.ts';
import { contradictionsOf } from './contradictions.ts';
import type { DecisionEntry, DecisionLog } from './log.ts';
import { providersOf, refsOf, subjectOf, typedKey } from './sides.ts';

/** A decision with all that is logged about it, but for who its records are. */
export type Proposal = Omit<MadeDecision, 'was'>;

interface Addition {
  /** `known`: it stands already. `refused`: it contradicts one of this step, or one that may not be overruled. */
  readonly outcome: 'added' | 'known' | 'refused';
  /** The logged decisions that it contradicts. */
  readonly contradicted: readonly DecisionEntry[];
}

function isLogged(made: MadeDecision): made is DecisionEntry {
  return 'id' in made;
}

/** The decisions of a step in the making, and the earlier ones that must give way to them. */
export class Draft {
  readonly made: MadeDecision[] = [];
  readonly #withdrawn = new Set<DecisionEntry>();
  readonly #madeOn = new Map<string, MadeDecision[]>();
  readonly #decisions: DecisionLog;
  readonly #run: Run;

  constructor(decisions: DecisionLog, run: Run) {
    this.#decisions = decisions;
    this.#run = run;
  }

  get withdrawn(): string[] {
    return [...this.#withdrawn].map(({ id }) => id);
  }

  get isEmpty(): boolean {
    return this.made.length + this.#withdrawn.size === 0;
  }

  /** What would stand after the step. */
  standing(): MadeDecision[] {
    return [...this.#decisions.standing().filter((entry) => !this.#withdrawn.has(entry)), ...this.made];
  }

  withdraw(entries: readonly DecisionEntry[]): void {
    for (const entry of entries) this.#withdrawn.add(entry);
  }

  /** The decisions that cannot stand beside this one. */
  contradictionsOf(decision: Decision) {
    const { type } = decision;
    const mapping = this.#run.sync.mapping(type);
    return contradictionsOf(decision, {
      on: (ref) => this.#on(type, ref).filter((made) => this.#run.doubtAbout(made) === undefined),
      areOne: (a, b) => mapping.entityOf(a) !== undefined && mapping.entityOf(a) === mapping.entityOf(b),
      isPresent: (ref) => mapping.recordOf(ref) !== undefined,
    });
  }

  add(proposal: Proposal, mayOverrule: (earlier: DecisionEntry) => boolean): Addition {
    const { decision } = proposal;
    const near = refsOf(decision).flatMap((ref) => this.#on(decision.type, ref));
    const doubted = near.filter((made) => this.#run.doubtAbout(made) !== undefined);
    const repeated = near.filter(
      (made) =>
        made.decision.verdict === decision.verdict && subjectOf(made.decision) === subjectOf(decision),
    );
    if (repeated.some((made) => !doubted.includes(made) && covers(made.decision, decision)))
      return { outcome: 'known', contradicted: [] };

    const { contradicted, outdated } = this.contradictionsOf(decision);
    const logged = contradicted.filter(isLogged);
    if (![...contradicted, ...outdated].every(isLogged) || !logged.every(mayOverrule))
      return { outcome: 'refused', contradicted: logged };

    const answered = doubted.filter((made) => providersOf(made.decision) === providersOf(decision));
    this.withdraw([...logged, ...outdated, ...repeated, ...answered].filter(isLogged));
    const made = this.#log(proposal);
    for (const ref of refsOf(decision)) addTo(this.#madeOn, typedKey(decision.type, ref), made);
    return { outcome: 'added', contradicted: logged };
  }

  /** Logs a decision that is to be asked about, and does not bind. */
  addConflict(proposal: Proposal): void {
    this.#log({ ...proposal, conflict: true });
  }

  #log({ decision, ...rest }: Proposal): MadeDecision {
    const mapping = this.#run.sync.mapping(decision.type);
    const was = refsOf(decision).map((ref) => identityAt(mapping, ref));
    const made = { decision, was, ...rest };
    this.made.push(made);
    return made;
  }

  #on(type: string, ref: RecordRef): MadeDecision[] {
    const logged = this.#decisions
      .standingOn(type, ref)
      .filter((entry) => !this.#withdrawn.has(entry) && !this.#run.isHeld(entry));
    return [...logged, ...(this.#madeOn.get(typedKey(type, ref)) ?? [])];
  }
}

/** Whether a decision on the same subject adds nothing to an earlier one. Confirming an imported link does add. */
function covers(earlier: Decision, later: Decision): boolean {
  if (earlier.verdict === 'none' && later.verdict === 'none')
    return later.seen.every((id) => earlier.seen.includes(id));
  return later.imported === true || earlier.imported !== true;
}
