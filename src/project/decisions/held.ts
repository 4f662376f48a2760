// The questions about decisions that are held back: those in conflict, and those whose records an upgrade has lost.
import type { Candidate } from '../../model/candidate.ts';
import { addTo, memoise } from '../../model/collections.ts';
import { authorOf, type Decision } from '../../model/decision.ts';
import type { Mapping, Question } from '../../model/mapping.ts';
import { isSameRef, keyOf, type ProviderRecord } from '../../model/record.ts';
import type { Schema } from '../../model/schema.ts';
import { capitalise } from '../../model/wording.ts';
import type { MadeDecision, Member } from '../log/entries.ts';
import { identityFields } from '../records/identity.ts';
import type { Run } from '../run.ts';
import { describeDecision } from './answers.ts';
import { Draft } from './draft.ts';
import type { DecisionEntry, DecisionLog } from './log.ts';
import { hasTwoSides, membersOf, providersOf, refsOf, subjectOf } from './sides.ts';

/** More sentences than these would not be read. */
const MOST_QUOTED = 3;

/** Takes the place of a record that is not there, with what is known of it. */
function standIn(schema: Schema, { was, ...ref }: Member): ProviderRecord {
  const { names, date } = identityFields(schema);
  const values = Object.fromEntries(
    names.map((fields, at) => [fields.at(-1) ?? '', was?.names[at] || undefined]),
  );
  if (date !== undefined) values[date] = was?.date;
  return { ...ref, rows: [{ values, origin: { file: '', headers: [] }, line: 0, cells: [] }] };
}

function unweighed(a: ProviderRecord, b: ProviderRecord): Candidate {
  const nothing = {
    layer: undefined,
    scores: undefined,
    caution: undefined,
    evidence: [],
    columns: [],
    adjustments: [],
  };
  return { a, b, weight: 0, confidence: 0, reason: 'There is no record to compare.', ...nothing };
}

function quote(made: MadeDecision, run: Run): string {
  return `${capitalise(authorOf(made.authorship ?? { how: 'singly' }))} says that ${describeDecision(made, run)}.`;
}

/** One type's questions of this kind, and the decisions that an answer to them settles. */
export class HeldDecisions {
  readonly questions: Question[] = [];
  /** The mapping that was given, with these questions. */
  readonly withQuestions: Mapping;
  readonly #byRecord = new Map<string, { entry: DecisionEntry; question: Question }[]>();
  readonly #run: Run;
  readonly #mapping: Mapping;

  constructor(held: readonly DecisionEntry[], decisions: DecisionLog, run: Run, mapping: Mapping) {
    const { type } = mapping.schema;
    const own = held.filter(({ decision }) => decision.type === type);
    this.#run = run;
    this.#mapping = run.sync.mapping(type);
    for (const entry of own) {
      const found = entry.conflict ? new Draft(decisions, run).contradictionsOf(entry.decision) : undefined;
      const against = found ? [...found.contradicted, ...found.outdated] : [];
      for (const question of this.#ask(entry, against)) {
        this.questions.push(question);
        for (const record of [question.subject, ...question.candidates.map(({ b }) => b)])
          addTo(this.#byRecord, keyOf(record), { entry, question });
      }
    }
    this.withQuestions = own.length > 0 ? this.#addedTo(mapping, own) : mapping;
  }

  /** These questions come first, and take the place of the engine's own about the same doubts. */
  #addedTo(mapping: Mapping, held: readonly DecisionEntry[]): Mapping {
    const doubts = new Set(held.flatMap((entry) => this.#run.doubtAbout(entry) ?? []));
    const others = mapping.questions.filter(({ note }) => note === undefined || !doubts.has(note));
    // Spreading it would work out its flags.
    return Object.defineProperties({} as Mapping, {
      ...Object.getOwnPropertyDescriptors(mapping),
      questions: { value: [...this.questions, ...others], enumerable: true },
    });
  }

  /** `isBinding` is false for an answer about a stand-in, which is no decision of its own. */
  settledBy(answer: Decision): { entries: DecisionEntry[]; isBinding: boolean } {
    const refs = refsOf(answer);
    const settled = refs
      .flatMap((ref) => this.#byRecord.get(keyOf(ref)) ?? [])
      .filter(({ entry, question: { subject, candidates } }) => {
        const pairs = candidates.map(({ b }): Decision => ({ ...answer, verdict: 'same', a: subject, b }));
        if (answer.verdict !== 'different')
          return pairs.some((pair) => providersOf(pair) === providersOf(answer));
        // To reject one of two rivals says nothing of the other.
        const deciding = entry.conflict ? pairs.slice(0, 1) : pairs;
        return deciding.some((pair) => subjectOf(pair) === subjectOf(answer));
      });
    const isBinding = settled.length === 0 || refs.every((ref) => this.#mapping.recordOf(ref));
    return { entries: settled.map(({ entry }) => entry), isBinding };
  }

  #ask(entry: DecisionEntry, against: readonly MadeDecision[]): Question[] {
    const { decision } = entry;
    const { schema } = this.#mapping;
    const { lost } = this.#run.check(entry);
    const sides = membersOf(entry).map((member, at) => {
      const found = lost ? (lost.options[at] ?? []) : [this.#mapping.recordOf(member) ?? []].flat();
      return { found, all: found.length > 0 ? found : [standIn(schema, member)] };
    });
    // The side that is sure is the one to ask about.
    const [own, other] = sides.toSorted(
      (x, y) => (x.found.length || Infinity) - (y.found.length || Infinity) || 0,
    );
    const provider = decision.verdict === 'none' ? decision.provider : (other?.all[0] ?? decision.b).provider;
    const isConflict = !lost && hasTwoSides(decision);
    const opening = this.#run.doubtAbout(entry) ?? 'A newer Teamsheet reads these two as one record.';
    const quotes = [entry, ...against.slice(0, MOST_QUOTED)].map((made) => quote(made, this.#run));

    return (own?.all ?? []).map((subject): Question => {
      const rivals = !other || isConflict ? this.#rivals(subject, provider, other === undefined) : [];
      const [first = standIn(schema, { provider, id: '' }), ...rest] = [
        ...new Set([...(other?.all ?? []), ...rivals]),
      ].filter((record) => !isSameRef(record, subject));
      const candidate = (b: ProviderRecord) =>
        this.#run.sync.compare(schema.type, subject, b) ?? unweighed(subject, b);
      return {
        id: [schema.type, 'decision', entry.id, keyOf(subject)].join('\u001e'),
        kind: isConflict ? 'conflict' : 'changed',
        subject,
        provider,
        candidates: [candidate(first), ...rest.map(candidate)],
        note: (isConflict ? quotes : [opening, ...quotes]).join(' '),
      };
    });
  }

  /** A record's partners at a provider, and if wanted its other candidates there. */
  #rivals(subject: ProviderRecord, provider: string, withCandidates: boolean): ProviderRecord[] {
    const candidates = withCandidates ? this.#run.sync.candidatesOf(this.#mapping.schema.type, subject) : [];
    return [...(this.#mapping.entityOf(subject)?.records ?? []), ...candidates.map(({ b }) => b)].filter(
      (record) => record.provider === provider,
    );
  }
}

/** By each mapping of the run, those of these decisions that are held back. */
export function heldAmong(standing: readonly DecisionEntry[], decisions: DecisionLog, run: Run) {
  const held = standing.filter((entry) => run.isHeld(entry));
  return memoise((mapping: Mapping) => new HeldDecisions(held, decisions, run, mapping));
}
