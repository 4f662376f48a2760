import type { Outcome } from '../model/problem.ts';
import { begin, inTurn, send } from './connection.ts';
import { remember } from './memory.ts';
import { showTab } from './navigation.ts';
import { fail, useApp } from './state.ts';
import type { Merged, PickedFile } from './types.ts';

/** Views say "you" by this name, so they are fetched again. */
export function setAnalyst(name: string): void {
  remember('analyst', name);
  useApp.setState(({ revision }) => ({ analyst: name, revision: revision + 1 }));
}

/** For use within a turn. */
async function runMerge(
  name: string,
  sendMerge: () => Promise<Outcome<Merged>>,
  file?: PickedFile,
): Promise<void> {
  showTab('files');
  useApp.setState({ dialog: undefined, report: undefined });
  begin(`Merging ${name}`);
  const merged = await sendMerge();
  if (merged.ok) useApp.setState({ report: { merged: merged.value, name, file } });
  else fail('Those answers could not be merged. Nothing has changed.', merged.problems);
}

/** For use within a turn. */
export function mergeFile(file: PickedFile): Promise<void> {
  return runMerge(file.name, () => send('merge', file), file);
}

export function mergeAnswers(file: PickedFile): void {
  inTurn(() => mergeFile(file));
}

/** Makes the last merge again, with a name for the answers that carry none. */
export function mergeAgainAs(file: PickedFile, by: string): void {
  inTurn(() => runMerge(file.name, () => send('mergeAgainAs', file, by), file));
}

/** For a table of answers that was added as a provider's file. */
export function mergeInstead(source: string): void {
  inTurn(() => runMerge(source, () => send('mergeInstead', source)));
}
