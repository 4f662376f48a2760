import { basename } from 'node:path';
import type { Problem } from '../model/problem.ts';
import type { Workspace } from '../project/index.ts';
import { refuseExports, requireReadable } from './checks.ts';
import { readBytes } from './disk.ts';
import { accepted, InputError, UsageError } from './errors.ts';
import { type Input, readInput } from './inputs.ts';
import { describeAudit, describeReading, describeUpdate } from './report.ts';
import { asRevisions } from './revisions.ts';
import { log } from './streams.ts';
import type { SyncCall } from './sync-call.ts';

/** The name in the project of a file that a flag names. */
export function nameAmong(names: readonly string[], target: string): string {
  if (names.includes(target)) return target;
  const [name, rival] = names.filter((one) => basename(one) === basename(target));
  if (name === undefined || rival !== undefined)
    throw new UsageError(`${target} is not one of the files: ${names.join(', ')}.`);
  return name;
}

/** Each call goes one change further back: it passes over earlier roll-backs and what they reversed. */
async function rollBack(workspace: Workspace): Promise<void> {
  const steps = workspace.history().filter(({ kind, undone }) => kind === 'files' && !undone);
  const reversed = new Set(steps.map(({ reverses }) => reverses));
  const last = steps.find(({ step, reverses }) => reverses === undefined && !reversed.has(step));
  if (!last || last === steps.at(-1))
    throw new InputError('The project has no update of files to roll back.');
  log(...describeUpdate(await workspace.rollBack(last.step), workspace));
}

async function addFiles(workspace: Workspace, inputs: readonly Input[], type?: string): Promise<void> {
  const isFirst = workspace.sources.length === 0;
  const files = await asRevisions(inputs.map(readInput), workspace, type);
  const keepUnreadable = inputs.some(({ isInFolder }) => isInFolder);
  const added = accepted(await workspace.addFiles(files, { type, keepUnreadable }));
  const named = inputs.map((input, at) => ({ ...input, name: added.files[at]?.source ?? input.name }));
  requireReadable(named, workspace.reading);
  refuseExports(named, workspace.reading);
  log(...describeReading(workspace.reading), ...(isFirst ? [] : describeUpdate(added, workspace)));
}

function requireProviders(workspace: Workspace, named: readonly string[]): void {
  const providers = new Set(workspace.types.flatMap((type) => workspace.mapping(type).providers));
  const unknown = named.find((provider) => !providers.has(provider));
  if (unknown !== undefined)
    throw new UsageError(
      `--priority knows no provider "${unknown}". There are: ${[...providers].join(', ')}.`,
    );
}

/**
 * Applies a call's changes to the workspace. Gives what the imports left out,
 * and those of their tables that an export could not stand in for.
 */
export async function update(workspace: Workspace, call: SyncCall, inputs: readonly Input[]) {
  const { type, autoLink, requireContext } = call;
  if (call.rollBack) await rollBack(workspace);
  const names = workspace.sources.map(({ name }) => name);
  const removals = call.removals.map((target) => nameAmong(names, target));
  log(...describeUpdate(await workspace.removeFiles(removals), workspace));
  const priority = { ...workspace.settings.priority, ...call.priority };
  await workspace.changeSettings({ autoLink, requireContext, priority });
  await addFiles(workspace, inputs, type);
  requireProviders(workspace, Object.values(call.priority).flat());

  let leftOut: Problem[] = [];
  const keptByHand: string[] = [];
  for (const path of call.mappings) {
    const file = { name: basename(path), bytes: readBytes(path) };
    const audit = accepted(await workspace.importMapping(file, { type }));
    log(...describeAudit(path, audit));
    leftOut = leftOut.concat(audit.problems);
    if (!audit.isExport) keptByHand.push(path);
  }
  return { leftOut, keptByHand };
}
