import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Progress } from '../model/mapping.ts';
import type { Problem } from '../model/problem.ts';
import { readProjectFile, type TableRequest, Workspace } from '../project/index.ts';
import { chooseType, requireReadable } from './checks.ts';
import { readBytes, writeAtomically } from './disk.ts';
import { accepted, InputError, UsageError } from './errors.ts';
import { type Input, isNamedBy, readInputs } from './inputs.ts';
import { deliver, log, protectInputs, withProblemsFile } from './output.ts';
import { describeAudit, describeLayers, describeMapping, describeReading, describeUpdate } from './report.ts';
import { asRevisions } from './revisions.ts';
import { readSyncCall, type SyncCall } from './sync-call.ts';

/** Shorter runs pass in silence. */
const QUIET_MILLISECONDS = 2000;

function progressLogger(): (progress: Progress) => void {
  let last = performance.now();
  return ({ step }) => {
    if (performance.now() - last < QUIET_MILLISECONDS) return;
    last = performance.now();
    log(`${step}…`);
  };
}

async function open({ project: path, files }: SyncCall): Promise<Workspace> {
  const isSaved = path !== undefined && (existsSync(path) || files.length === 0);
  const project = isSaved
    ? accepted(await readProjectFile({ name: path, bytes: readBytes(path) }))
    : undefined;
  return Workspace.open(project, { onProgress: progressLogger() });
}

/** The name in the project of a file that a flag names. */
function sourceNamed(target: string, workspace: Workspace): string {
  const names = workspace.sources.map(({ name }) => name);
  const [name, rival] = names.includes(target)
    ? [target]
    : names.filter((one) => basename(one) === basename(target));
  if (name === undefined || rival !== undefined)
    throw new UsageError(`${target} is not one of the files: ${names.join(', ')}.`);
  return name;
}

/** Applies the call's changes. They are saved only if all of them succeed. Gives what the imports left out. */
async function update(workspace: Workspace, call: SyncCall, inputs: readonly Input[]): Promise<Problem[]> {
  const { type, autoLink, requireContext } = call;
  if (call.rollBack) {
    const last = workspace.history().find(({ kind, undone }) => kind === 'files' && !undone);
    if (!last) throw new InputError('The project has no change of files to roll back.');
    log(...describeUpdate(await workspace.rollBack(last.step), workspace));
  }
  const removals = call.removals.map((target) => sourceNamed(target, workspace));
  log(...describeUpdate(await workspace.removeFiles(removals), workspace));
  await workspace.changeSettings({
    autoLink,
    requireContext,
    priority: { ...workspace.settings.priority, ...call.priority },
  });

  const isFirst = workspace.sources.length === 0;
  const keepUnreadable = inputs.some(({ isInFolder }) => isInFolder);
  const added = accepted(
    await workspace.addFiles(await asRevisions(inputs, workspace, type), { type, keepUnreadable }),
  );
  const named = added.files.map(({ source }, at) => ({
    name: source,
    isInFolder: inputs[at]?.isInFolder ?? false,
  }));
  requireReadable(named, workspace.reading);
  log(...describeReading(workspace.reading), ...(isFirst ? [] : describeUpdate(added, workspace)));

  const providers = workspace.types.flatMap((held) => workspace.mapping(held).providers);
  const unknown = Object.values(call.priority)
    .flat()
    .find((provider) => !providers.includes(provider));
  if (unknown !== undefined)
    throw new UsageError(
      `--priority knows no provider "${unknown}". There are: ${[...new Set(providers)].join(', ')}.`,
    );

  let problems: Problem[] = [];
  for (const path of call.mappings) {
    const audit = accepted(
      await workspace.importMapping({ name: basename(path), bytes: readBytes(path) }, { type }),
    );
    log(...describeAudit(path, audit));
    problems = problems.concat(audit.problems);
  }
  return problems;
}

function requestsOf(
  call: SyncCall,
  workspace: Workspace,
  inputs: readonly Input[],
  type: string,
): TableRequest[] {
  const { long, acceptSuggestions, join: joined, table, destination } = call;
  const mappings = (types: readonly string[]) =>
    [...new Set(types)].map((one): TableRequest => ({
      table: 'mapping',
      type: one,
      long,
      acceptSuggestions,
    }));
  if (joined !== undefined) {
    const file = sourceNamed(inputs.find((input) => isNamedBy(joined, input))?.name ?? joined, workspace);
    return [{ table: 'joined', file, type: call.type, acceptSuggestions }];
  }
  if (table !== undefined) return [table === 'questions' ? { table, type: call.type } : { table }];
  if (call.folder !== undefined) {
    const kept: TableRequest[] =
      call.project === undefined ? [] : [{ table: 'decisions' }, { table: 'redirects' }];
    return [...mappings([type, ...workspace.types]), { table: 'questions' }, ...kept];
  }
  return mappings(
    destination.format === 'xlsx' && call.type === undefined ? [type, ...workspace.types] : [type],
  );
}

export async function sync(words: string[]): Promise<void> {
  const call = readSyncCall(words);
  const { project, folder, destination } = call;
  const inputs = readInputs(call.files, call.corrections);
  const paths = inputs.map(({ path }) => path);
  protectInputs([destination.path, call.problems], [...paths, project]);

  await withProblemsFile(call.problems, async () => {
    const workspace = await open(call);
    const saved = workspace.project;
    const leftOut = await update(workspace, call, inputs);
    const type = chooseType(call.type, workspace.types, workspace.reading);
    const tables = requestsOf(call, workspace, inputs, type).map((request) => workspace.table(request));
    const { format } = destination;
    const inFolder =
      folder === undefined
        ? []
        : tables.map((table) => ({ table, path: join(folder, `${table.name}.${format}`) }));
    protectInputs(
      inFolder.map(({ path }) => path),
      [...paths, project],
    );

    // The project comes first, so that no id leaves before it is kept.
    if (project !== undefined) {
      const bytes = await workspace.toFile();
      if (workspace.project !== saved) writeAtomically(project, bytes);
    }
    if (folder === undefined) await deliver(tables, destination);
    for (const { table, path } of inFolder) await deliver([table], { path, format });

    if (call.verbose) log(...describeLayers(workspace));
    for (const shown of folder === undefined ? [type] : workspace.types)
      log(...describeMapping(workspace.mapping(shown)));
    return [...workspace.reading.reports.flatMap(({ problems }) => problems), ...leftOut];
  });
}
