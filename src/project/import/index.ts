import type { PairDecision } from '../../model/decision.ts';
import type { Outcome, Problem } from '../../model/problem.ts';
import { keyOf, type RecordRef, refOf } from '../../model/record.ts';
import type { SourceFile } from '../../model/source.ts';
import { readTable } from '../../read/index.ts';
import { describeDecision } from '../decisions/answers.ts';
import { Draft } from '../decisions/draft.ts';
import type { State } from '../state.ts';
import { audit, problemAt } from './audit.ts';
import { importedIds, isRedirects } from './ids.ts';
import { interpret } from './interpret.ts';
import { type Group, isExport } from './layout.ts';

export interface Audit {
  /** Undefined where the table held nothing new. */
  readonly step: number | undefined;
  readonly types: readonly string[];
  readonly providers: readonly string[];
  readonly rows: number;
  /** @internal Whether the table is one of our own. */
  readonly isExport: boolean;
  /** The links that were taken as decisions. */
  readonly links: number;
  /** The ids and links that were left out. */
  readonly problems: readonly Problem[];
  /** How many imported links the evidence speaks against. Each is a flag of its mapping. */
  readonly contradicted: number;
}

/** Parting two records can free a third for a new link, but seldom more than once. */
const MOST_ROUNDS = 5;

function imported(type: string, verdict: PairDecision['verdict'], a: RecordRef, b: RecordRef): PairDecision {
  return { type, verdict, a: refOf(a), b: refOf(b), imported: true };
}

/** The analyst's own decisions outrank a table, and a table outranks those imported before it. */
function link(state: State, draft: Draft, file: string, type: string, { mentions }: Group): Problem[] {
  const isPresent = (ref: RecordRef): number => Number(state.run.recordOf(type, ref) !== undefined);
  const [hub, ...others] = mentions.toSorted((a, b) => isPresent(b) - isPresent(a));
  return others.flatMap((mention) => {
    const twin = [hub, ...others].find((other) => other?.provider === mention.provider);
    const partner = twin === mention ? hub : twin;
    const against =
      partner &&
      draft.add(imported(type, 'same', partner, mention), ({ decision }) => decision.imported === true);
    const own = against?.find(({ decision }) => !decision.imported);
    if (!own) return [];
    const check = `the link is left out, since you decided that ${describeDecision(own, state.run)}`;
    return problemAt(file, mention, check, 'Correct the table, or take that decision back.');
  });
}

/** In our own export two settled rows are two entities, even where the engine would join them or ask. */
function keepApart({ run }: State, draft: Draft, type: string, groups: readonly Group[]): void {
  const settled = groups.filter(
    ({ entityId, status }) => entityId !== undefined && /^(confirmed|linked|unlinked)$/.test(status),
  );
  const groupOf = new Map(
    settled.flatMap((group) => group.mentions.map((mention) => [keyOf(mention), group])),
  );
  const spansTwo = (records: readonly RecordRef[]): boolean =>
    new Set(records.flatMap((record) => groupOf.get(keyOf(record)) ?? [])).size > 1;
  for (let round = 0; round < MOST_ROUNDS && settled.length > 0; round++) {
    run.obey(draft.standing());
    const { entities, questions } = run.sync.mapping(type);
    const pairs = [
      ...entities
        .filter(({ records }) => spansTwo(records))
        .flatMap(({ records }) => records.flatMap((a, at) => records.slice(at + 1).map((b) => ({ a, b })))),
      ...questions.flatMap(({ candidates }) => candidates),
    ];
    const before = draft.made.length;
    for (const { a, b } of pairs)
      if (spansTwo([a, b])) draft.add(imported(type, 'different', a, b), () => false);
    if (draft.made.length === before) return;
  }
}

function noColumns({ run }: State, file: string): Problem {
  const providers = [...new Set(run.types.flatMap((type) => run.sync.mapping(type).providers))];
  const alone =
    providers.length > 0
      ? `or by the provider’s name alone (${providers.join(', ')})`
      : 'or load the providers’ files first';
  const mend = `Head each provider’s column like opta_player_id, ${alone}.`;
  return { file, check: 'no two columns are known to hold providers’ ids', mend, lost: 'file' };
}

/** Takes a mapping table as decisions, in one step. */
export async function importMapping(
  state: State,
  file: SourceFile,
  wanted?: string,
): Promise<Outcome<Audit>> {
  const sheets = await readTable(file);
  if (!sheets.ok) return sheets;
  const tables = sheets.value.flatMap((sheet) => {
    const found = interpret(state.run, file.name, sheet, wanted);
    if (!found) return [];
    const { type, notes } = found;
    const { groups, problems } = audit(file.name, found.groups, (ref) => !!state.run.recordOf(type, ref));
    return { type, sheet, groups, problems: [...notes, ...problems] };
  });
  if (tables.length === 0 && !sheets.value.some(isRedirects))
    return { ok: false, problems: [noColumns(state, file.name)] };

  const draft = new Draft(state.book, state.run);
  const { autoLink } = state.timeline.settings;
  // A row to review may hold a mere suggestion, or else sure links beside an open question.
  const isSure = ({ status, confidence }: Group): boolean => status !== 'review' || confidence >= autoLink;
  const problems = tables.flatMap(({ type, groups, problems: found }) => [
    ...found,
    ...groups.filter(isSure).flatMap((group) => link(state, draft, file.name, type, group)),
  ]);
  const links = draft.made.length;
  for (const { type, groups } of tables) keepApart(state, draft, type, groups);
  const ids = importedIds(state, tables, sheets.value);

  const { made, withdrawn } = draft;
  const isNew = made.length + ids.length > 0;
  if (isNew)
    await state.append(
      { kind: 'decisions', time: state.time, title: `Imported ${file.name}`, made, withdrawn, problems },
      ...ids,
    );
  const types = [...new Set(tables.map(({ type }) => type))];
  const mentions = tables.flatMap(({ groups }) => groups.flatMap((group) => group.mentions));
  const flags = types.flatMap((type) => state.run.sync.mapping(type).flags);
  const value = {
    step: isNew ? state.timeline.steps.length : undefined,
    types,
    providers: [...new Set(mentions.map(({ provider }) => provider))].sort(),
    rows: tables.reduce((sum, { sheet }) => sum + sheet.rows.length, 0),
    isExport: tables.every(({ sheet, type }) => isExport(sheet, type)),
    links,
    problems,
    contradicted: flags.filter(({ kind }) => kind === 'contradicted').length,
  };
  return { ok: true, value };
}
