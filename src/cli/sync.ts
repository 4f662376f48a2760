import { join } from 'node:path';
import type { Progress } from '../model/mapping.ts';
import type { Problem } from '../model/problem.ts';
import type { TableRequest, Workspace } from '../project/index.ts';
import { chooseType, protectAnswers, refuseAnswers } from './checks.ts';
import { sizeOf } from './disk.ts';
import { UsageError } from './errors.ts';
import { describeEvidence } from './evidence.ts';
import { findInputs, type Input, isNamedBy, readInputs } from './inputs.ts';
import { withLock } from './lock.ts';
import { deliver, protectInputs, withProblemsFile } from './output.ts';
import { openProject } from './project-file.ts';
import { describeLayers, describeMapping, describeUpgrade } from './report.ts';
import { nameAmong } from './revisions.ts';
import { runWithRoom } from './runtime.ts';
import { log } from './streams.ts';
import { readSyncCall, type SyncCall } from './sync-call.ts';
import { update } from './update.ts';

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

function joinRequest(target: string, call: SyncCall, workspace: Workspace): TableRequest {
  const { type, acceptSuggestions } = call;
  const withRecords = workspace.reports.filter(({ counts }) => type === undefined || counts[type]);
  const ofSource = withRecords.filter(({ source }) => source === target);
  const names = (ofSource.length > 0 ? ofSource : withRecords).map(({ file }) => file);
  if (ofSource.length > 1)
    throw new UsageError(`--join takes one of the files in ${target}: ${names.join(', ')}.`);
  return { table: 'joined', file: ofSource[0]?.file ?? nameAmong(names, target), type, acceptSuggestions };
}

function requestsOf(call: SyncCall, workspace: Workspace, type: string): TableRequest[] {
  const { long, acceptSuggestions, table, destination } = call;
  const mappingOf = (one: string): TableRequest => ({ table: 'mapping', type: one, long, acceptSuggestions });
  const mappings = [...new Set([type, ...workspace.types])].map(mappingOf);
  if (table !== undefined)
    return [table === 'questions' || table === 'flags' ? { table, type: call.type } : { table }];
  if (call.folder !== undefined) {
    const kept: TableRequest[] = [{ table: 'decisions' }, { table: 'redirects' }];
    const hasPast = call.project !== undefined || call.mappings.length + call.merges.length > 0;
    return [...mappings, { table: 'questions' }, ...(hasPast ? kept : [])];
  }
  return destination.format === 'xlsx' && call.type === undefined ? mappings : [mappingOf(type)];
}

async function run(call: SyncCall, inputs: readonly Input[]): Promise<Problem[]> {
  const { folder, destination, join: joined } = call;
  const files = readInputs(inputs);
  refuseAnswers(files.filter(({ isInFolder }) => !isInFolder));
  const project = await openProject(call, files, { onProgress: progressLogger(), by: call.by });
  const { workspace } = project;
  log(...describeUpgrade(workspace));
  const { named, leftOut, keptByHand } = await update(workspace, call, files);
  const type = chooseType(call.type, workspace.types, workspace.reading);
  const requests =
    joined === undefined
      ? requestsOf(call, workspace, type)
      : [joinRequest(named.find((input) => isNamedBy(joined, input))?.name ?? joined, call, workspace)];
  const tables = requests.map((request) => workspace.table(request));
  const deliveries =
    folder === undefined
      ? [{ tables, path: destination.path }]
      : tables.map((table) => ({
          tables: [table],
          path: join(folder, `${table.name}.${destination.format}`),
        }));
  protectInputs(
    [call.project, call.problems, ...deliveries.map(({ path }) => path)],
    [...inputs.map(({ path }) => path), ...keptByHand, ...call.merges],
  );
  for (const { tables: some, path } of deliveries)
    if (path !== undefined && some.some(({ name }) => name === 'questions'))
      await protectAnswers(path, workspace);

  // The project comes first, so that no id leaves before it is kept.
  await project.save();
  for (const { tables: some, path } of deliveries) await deliver(some, { ...destination, path });

  if (call.verbose) log(...describeLayers(workspace));
  for (const shown of folder === undefined ? [type] : workspace.types)
    log(...describeMapping(workspace.mapping(shown)), ...describeEvidence(workspace.evidenceColumns(shown)));
  return [...workspace.reports.flatMap(({ problems }) => problems), ...leftOut];
}

export async function sync(words: string[]): Promise<void> {
  const call = readSyncCall(words);
  const { project, problems, destination, merges } = call;
  const tables = [...call.mappings, ...merges];
  const outputs = [project, problems, destination.path];
  const inputs = findInputs(call.files, call.corrections, [...outputs, call.folder, ...tables]);
  const paths = inputs.map(({ path }) => path);
  protectInputs(outputs, [...paths, ...merges]);
  protectInputs([project, problems], tables);
  const size = sizeOf([...paths, ...tables, ...(project === undefined ? [] : [project])]);
  const work = () => withProblemsFile(problems, () => run(call, inputs));
  await runWithRoom(size, () => (project === undefined ? work() : withLock(project, work)));
}
