import type { Outcome, Problem } from '../../model/problem.ts';
import type { RowOutcome } from '../../model/reports.ts';
import type { SourceFile } from '../../model/source.ts';
import { type PlainTable, readTable } from '../../read/index.ts';
import { nameFrom } from '../decisions/authors.ts';
import { answerTableKind } from '../merge/tables.ts';
import type { ProjectState } from '../state.ts';
import { audit, keeping } from './audit.ts';
import { importedIds, isRedirects } from './ids.ts';
import { interpret } from './interpret.ts';
import { isExport, mentionsIn } from './layout.ts';
import { Importer } from './links.ts';
import { type UnknownIds, unknownIds } from './unknown.ts';

export interface ImportOptions {
  /** What the table maps, where its headers leave that open. */
  readonly type?: string;
  /** Who imports it. By default, the workspace's `by`. */
  readonly by?: string;
}

export interface Audit {
  /** Undefined where the table held nothing new. */
  readonly step: number | undefined;
  readonly types: readonly string[];
  readonly providers: readonly string[];
  readonly rows: number;
  /** What became of the rows. The counts add up to `rows`. */
  readonly outcomes: Readonly<Record<RowOutcome, number>>;
  /** @internal Whether the table is one of our own. */
  readonly isExport: boolean;
  /** The links between loaded records that were taken as decisions. */
  readonly links: number;
  /** The links that were taken too, and hold once a file has their ids. */
  readonly waitingLinks: number;
  /** The ids that no loaded record has, by provider and likely cause. */
  readonly unknown: readonly UnknownIds[];
  /** The ids and links that were left out, and last those of `unknown`. */
  readonly problems: readonly Problem[];
  /** How many imported links the evidence speaks against. Each is a flag of its mapping. */
  readonly contradicted: number;
}

function notAMapping({ run }: ProjectState, file: string, sheets: readonly PlainTable[]): Problem {
  if (sheets.some(({ headers }) => answerTableKind(headers)))
    return {
      file,
      check: 'this is a table of answers, and no mapping',
      mend: 'Merge it instead.',
      lost: 'file',
    };
  const providers = [...new Set(run.types.flatMap((type) => run.sync.mapping(type).providers))];
  const alone =
    providers.length > 0
      ? `or by the provider’s name alone (${providers.join(', ')})`
      : 'or load the providers’ files first';
  const mend = `Head each provider’s column like opta_player_id, ${alone}.`;
  return { file, check: 'no two columns are known to hold providers’ ids', mend, lost: 'file' };
}

/** What a sheet maps, with only the ids that can be trusted. */
function checked({ run }: ProjectState, file: string, sheet: PlainTable, wanted: string | undefined) {
  const found = interpret(run, file, sheet, wanted);
  if (!found) return undefined;
  const { type, notes } = found;
  const audited = audit(file, found.groups, (ref) => !!run.recordOf(type, ref));
  const { unknown, miswritten } = unknownIds(run, file, type, mentionsIn(audited.groups));
  const groups = keeping(audited.groups, (mention) => !miswritten.has(mention));
  return { type, sheet, groups, unknown, problems: [...notes, ...audited.problems] };
}

/** Takes a mapping table as decisions, in one step. */
export async function importMapping(
  state: ProjectState,
  file: SourceFile,
  options: ImportOptions,
): Promise<Outcome<Audit>> {
  const importer = new Importer(state, file.name, nameFrom(options.by) ?? state.by);
  const sheets = await readTable(file);
  if (!sheets.ok) return sheets;
  const tables = sheets.value.flatMap((sheet) => checked(state, file.name, sheet, options.type) ?? []);
  if (tables.length === 0 && !sheets.value.some(isRedirects))
    return { ok: false, problems: [notAMapping(state, file.name, sheets.value)] };

  for (const { type, groups } of tables) for (const group of groups) importer.take(type, group);
  for (const { type, groups } of tables) importer.keepApart(type, groups);
  const ids = importedIds(state, tables, sheets.value);
  const unknown = tables.flatMap((table) => table.unknown);
  const problems = [...tables, importer, ...unknown].flatMap((one) => one.problems);

  const { made, withdrawn } = importer.draft;
  const isNew = made.length + ids.length > 0;
  const title = `Imported ${file.name}`;
  const step = isNew ? await state.appendDecisions({ title, made, withdrawn, problems }, ...ids) : undefined;
  const types = [...new Set(tables.map(({ type }) => type))];
  const mentions = tables.flatMap(({ groups }) => mentionsIn(groups));
  const flags = types.flatMap((type) => state.run.sync.mapping(type).flags);
  const value = {
    step,
    types,
    providers: [...new Set([...mentions, ...unknown].map(({ provider }) => provider))].sort(),
    rows: tables.reduce((sum, { sheet }) => sum + sheet.rows.length, 0),
    outcomes: importer.outcomes,
    isExport: tables.every(({ sheet, type }) => isExport(sheet, type)),
    links: importer.links,
    waitingLinks: importer.waitingLinks,
    unknown,
    problems,
    contradicted: flags.filter(({ kind }) => kind === 'contradicted').length,
  };
  return { ok: true, value };
}
