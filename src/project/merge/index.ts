import type { Decision } from '../../model/decision.ts';
import type { Outcome, Problem } from '../../model/problem.ts';
import type { AnswerOutcome } from '../../model/reports.ts';
import type { SourceFile } from '../../model/source.ts';
import { count } from '../../model/wording.ts';
import { readTable } from '../../read/index.ts';
import { nameFrom } from '../decisions/authors.ts';
import { Draft } from '../decisions/draft.ts';
import type { DecisionEntry } from '../decisions/log.ts';
import { subjectOf } from '../decisions/sides.ts';
import { timeOf } from '../log/history.ts';
import { isProjectFile } from '../saved/format.ts';
import { readProjectFile } from '../saved/read.ts';
import type { ProjectState } from '../state.ts';
import { type Answers, answersInProject, type GivenAnswer } from './answers.ts';
import { translated } from './records.ts';
import { answersInTable } from './tables.ts';

export interface MergeOptions {
  /** Whose the answers are that carry no name. */
  readonly by?: string;
}

export interface Merged {
  /** Undefined where the file held nothing new. */
  readonly step: number | undefined;
  /** Of the answers that people gave, and that stand in the file. */
  readonly outcomes: Readonly<Record<AnswerOutcome, number>>;
  /** Those who gave them, where the file or the call names them. */
  readonly authors: readonly string[];
  /** The file's decisions that came from imported tables, and so were passed over. */
  readonly imported: number;
  /** Imported links here that gave way to an answer. */
  readonly overruled: number;
  /** Answers merged before, that their author has since withdrawn. */
  readonly retracted: number;
  /** The project's open conflicts, each as a few sentences. They are among its questions. */
  readonly conflicts: readonly string[];
  readonly problems: readonly Problem[];
}

async function readAnswers(file: SourceFile): Promise<Outcome<Answers>> {
  if (isProjectFile(file.bytes)) {
    const project = await readProjectFile(file);
    return project.ok ? { ok: true, value: answersInProject(project.value) } : project;
  }
  const sheets = await readTable(file);
  if (!sheets.ok) return sheets;
  const tables = sheets.value.flatMap((sheet) => answersInTable(file.name, sheet) ?? []);
  const given = tables.flatMap((table) => table.given);
  const problems = tables.flatMap((table) => table.problems);
  if (tables.length === 0) {
    const mend =
      'Give a project file, a decision log, or a questions table with its answer column filled in.';
    problems.push({ file: file.name, check: 'this holds no answers', mend, lost: 'file' });
  }
  const isRefused = given.length === 0 && problems.some(({ lost }) => lost === 'file');
  return isRefused ? { ok: false, problems } : { ok: true, value: { given, problems } };
}

/** Weighs a colleague's answers against the log, and drafts the step that takes them. */
class Merger {
  readonly draft: Draft;
  overruled = 0;
  retracted = 0;
  readonly #state: ProjectState;
  readonly #file: string;

  constructor(state: ProjectState, file: string) {
    this.draft = new Draft(state.decisions, state.run);
    this.#state = state;
    this.#file = file;
  }

  /** Only its author can withdraw an answer for us. */
  retract(answer: GivenAnswer, decision: Decision): void {
    if (answer.authorship.from !== undefined || answer.time === undefined) return;
    const merged = this.#copiesOf(answer, decision).filter(
      (entry) => entry.authorship.from !== undefined && this.#state.decisions.stateOf(entry) === 'standing',
    );
    this.draft.withdraw(merged);
    this.retracted += merged.length;
  }

  /** Gives undefined where the answer settles no open question about an earlier decision. */
  settle(answer: GivenAnswer, decision: Decision): AnswerOutcome | undefined {
    if (!answer.settles || !this.#state.run.schemaOf(decision.type)) return undefined;
    const { entries, isBinding } = this.#state.heldOn(decision.type).settledBy(decision);
    if (entries.length === 0) return undefined;
    this.draft.withdraw(entries);
    return isBinding && this.#add(answer, decision, () => true) === 'conflict' ? 'conflict' : 'taken';
  }

  take(answer: GivenAnswer, decision: Decision): AnswerOutcome {
    const standing = this.#alike(decision).filter((one) => this.#state.decisions.stateOf(one) === 'standing');
    if (standing.some(({ conflict }) => conflict)) return 'conflict';
    if (this.#copiesOf(answer, decision).length > 0) return standing.length > 0 ? 'known' : 'declined';
    return this.#add(answer, decision, (earlier) => earlier.decision.imported === true);
  }

  #add(
    { authorship, time }: GivenAnswer,
    decision: Decision,
    mayOverrule: (earlier: DecisionEntry) => boolean,
  ): AnswerOutcome {
    const proposal = { decision, authorship: { ...authorship, from: this.#file }, ...(time && { time }) };
    const { outcome, contradicted } = this.draft.add(proposal, mayOverrule);
    if (outcome === 'refused') this.draft.addConflict(proposal);
    else this.overruled += contradicted.filter((earlier) => earlier.decision.imported).length;
    return ({ added: 'taken', known: 'known', refused: 'conflict' } as const)[outcome];
  }

  /** The answers in the log that say the same. */
  #alike(decision: Decision): DecisionEntry[] {
    return this.#state.decisions
      .on(decision.type, decision.a)
      .filter(
        ({ decision: own }) =>
          !own.imported && own.verdict === decision.verdict && subjectOf(own) === subjectOf(decision),
      );
  }

  /** This very answer in the log: from an earlier merge that was not undone, or from before the projects parted. */
  #copiesOf({ time, authorship: { by } }: GivenAnswer, decision: Decision): DecisionEntry[] {
    const { decisions, timeline } = this.#state;
    return this.#alike(decision).filter((entry) => {
      const isMerged = entry.authorship.from !== undefined;
      if (isMerged && decisions.stateOf(entry) === 'undone') return false;
      if (time !== undefined) return timeOf(entry, timeline) === time;
      return isMerged && (by ?? entry.authorship.by) === (entry.authorship.by ?? by);
    });
  }
}

/** Takes a colleague's own answers, in one step. No answer that stands here gives way unasked. */
export async function merge(
  state: ProjectState,
  file: SourceFile,
  options: MergeOptions,
): Promise<Outcome<Merged>> {
  const by = nameFrom(options.by);
  const read = await readAnswers(file);
  if (!read.ok) return read;
  const own = read.value.given
    .filter(({ authorship }) => authorship.how !== 'import')
    .map((one): GivenAnswer => (by ? { ...one, authorship: { by, ...one.authorship } } : one));
  const translations = translated(own, state.run);
  const merger = new Merger(state, file.name);
  for (const [answer, decision] of translations)
    if (answer.state === 'withdrawn' && typeof decision !== 'string') merger.retract(answer, decision);

  const problems = [...read.value.problems];
  const outcomes = { taken: 0, known: 0, conflict: 0, declined: 0, leftOut: 0 };
  const standing = [...translations].filter(([answer]) => answer.state === 'standing');
  for (const [answer, decision] of standing) {
    if (typeof decision !== 'string') {
      outcomes[merger.settle(answer, decision) ?? merger.take(answer, decision)]++;
      continue;
    }
    // A question about a record that is lost names a stand-in, which no translation finds.
    const outcome = merger.settle(answer, answer.decision) ?? 'leftOut';
    outcomes[outcome]++;
    if (outcome !== 'leftOut') continue;
    const mend = 'Add the files that it was given on, and merge again.';
    const place = { file: file.name, ...(answer.line !== undefined && { line: answer.line }) };
    problems.push({ ...place, check: `an answer is left out, since ${decision}`, mend, lost: 'row' });
  }

  const { made, withdrawn, isEmpty } = merger.draft;
  const title = `Merged ${count(made.length || withdrawn.length, 'answer')} from ${file.name}`;
  const step = isEmpty ? undefined : await state.appendDecisions({ title, made, withdrawn, problems });
  const questions = state.run.schemas.flatMap(({ type }) => state.heldOn(type).questions);
  const value = {
    step,
    outcomes,
    authors: [...new Set(standing.flatMap(([{ authorship }]) => authorship.by ?? []))].sort(),
    imported: read.value.given.filter((one) => one.authorship.how === 'import' && one.state === 'standing')
      .length,
    overruled: merger.overruled,
    retracted: merger.retracted,
    conflicts: questions.flatMap(({ kind, note = '' }) => (kind === 'conflict' ? note : [])),
    problems,
  };
  return { ok: true, value };
}
