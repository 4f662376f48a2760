import { basename } from 'node:path';
import type { Problem } from '../model/problem.ts';
import { describeOldRevisions } from '../model/reports.ts';
import { providersIn, type Workspace } from '../project/index.ts';
import { refuseExports, requireReadable } from './checks.ts';
import { readBytes } from './disk.ts';
import { accepted, InputError, UsageError } from './errors.ts';
import { switchEvidence } from './evidence.ts';
import type { Input, ReadInput } from './inputs.ts';
import { describeAudit, describeMerge, describeReading, describeUpdate } from './report.ts';
import { asRevisions, nameAmong } from './revisions.ts';
import { log } from './streams.ts';
import type { SyncCall } from './sync-call.ts';

/** From here on a project is awkward to send, and its owner is told what makes it so. */
const MANY_OLD_BYTES = 20_000_000;

/** Each call goes one change further back: it passes over earlier roll-backs and what they reversed. */
async function rollBack(workspace: Workspace): Promise<void> {
  const steps = workspace.history().filter(({ kind, undone }) => kind === 'files' && !undone);
  const reversed = new Set(steps.map(({ reverses }) => reverses));
  const last = steps.find(({ step, reverses }) => reverses === undefined && !reversed.has(step));
  if (!last || last === steps.at(-1))
    throw new InputError('The project has no update of files to roll back.');
  if (!workspace.canRollBack(last.step))
    throw new InputError(`The files from before "${last.title}" have been shed. Give them again instead.`);
  log(...describeUpdate(await workspace.rollBack(last.step), workspace));
}

/** Gives the inputs under their names in the project. */
async function addFiles(workspace: Workspace, inputs: readonly ReadInput[], type?: string): Promise<Input[]> {
  const isFirst = workspace.sources.length === 0;
  const files = await asRevisions(inputs, workspace, type);
  const keepUnreadable = inputs.some(({ isInFolder }) => isInFolder);
  const added = accepted(await workspace.addFiles(files, { type, keepUnreadable }));
  const named = inputs.map((input, at) => ({ ...input, name: added.files[at]?.source ?? input.name }));
  requireReadable(named, workspace.reading);
  refuseExports(named, workspace.reading);
  log(
    ...describeReading(workspace.reading, workspace.doubts),
    ...(isFirst ? [] : describeUpdate(added, workspace)),
  );
  return named;
}

function requireProviders(workspace: Workspace, flag: string, named: readonly string[]): void {
  const providers = providersIn(workspace.reports);
  const unknown = named.find((provider) => !providers.includes(provider));
  if (unknown !== undefined)
    throw new UsageError(`${flag} knows no provider "${unknown}". There are: ${providers.join(', ')}.`);
}

async function rename(workspace: Workspace, from: string, to: string): Promise<void> {
  const providers = providersIn(workspace.reports);
  // The same call can be made again.
  if (providers.includes(to) && !providers.includes(from)) return;
  requireProviders(workspace, '--rename', [from]);
  const renamed = await workspace.renameProvider(from, to).catch((error: unknown) => {
    throw error instanceof RangeError ? new UsageError(error.message) : error;
  });
  log(...describeUpdate(renamed, workspace));
}

async function changeFiles(
  workspace: Workspace,
  call: SyncCall,
  inputs: readonly ReadInput[],
): Promise<Input[]> {
  const { type, autoLink, requireContext } = call;
  if (call.rollBack) await rollBack(workspace);
  const names = workspace.sources.map(({ name }) => name);
  const removals = call.removals.map((target) => nameAmong(names, target));
  log(...describeUpdate(await workspace.removeFiles(removals), workspace));
  for (const { from, to } of call.renamings) await rename(workspace, from, to);
  const priority = { ...workspace.settings.priority, ...call.priority };
  await workspace.changeSettings({ autoLink, requireContext, priority });

  // Shedding before makes room for the files, and shedding after takes the revisions that they replace.
  const before = call.shed ? await workspace.shedRevisions() : undefined;
  const named = await addFiles(workspace, inputs, type);
  requireProviders(workspace, '--priority', Object.values(call.priority).flat());
  await switchEvidence(workspace, call.switches);
  const old = workspace.oldRevisions;
  if (before) {
    const after = await workspace.shedRevisions();
    const shed = { count: before.count + after.count, bytes: before.bytes + after.bytes };
    log(
      shed.count > 0
        ? `Shed ${describeOldRevisions(shed)}. Decisions and ids stay.`
        : 'There is no old revision to shed.',
    );
  } else if (old.bytes >= MANY_OLD_BYTES) {
    log(`The project keeps ${describeOldRevisions(old)} for --roll-back. --shed drops them.`);
  }
  return named;
}

/**
 * Applies a call's changes to the workspace. Gives the inputs under their names in the project, what the imports
 * and merges left out, and the imported tables that an export could not stand in for.
 */
export async function update(workspace: Workspace, call: SyncCall, inputs: readonly ReadInput[]) {
  const named = await changeFiles(workspace, call, inputs);
  const fileAt = (path: string) => ({ name: basename(path), bytes: readBytes(path) });
  let leftOut: Problem[] = [];
  const keptByHand: string[] = [];
  for (const path of call.mappings) {
    const audit = accepted(await workspace.importMapping(fileAt(path), { type: call.type }));
    log(...describeAudit(path, audit));
    leftOut = leftOut.concat(audit.problems);
    if (!audit.isExport) keptByHand.push(path);
  }
  for (const path of call.merges) {
    const merged = accepted(await workspace.merge(fileAt(path), { by: call.by }));
    log(...describeMerge(path, merged));
    leftOut = leftOut.concat(merged.problems);
  }
  return { named, leftOut, keptByHand };
}
