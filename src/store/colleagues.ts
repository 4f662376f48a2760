import { begin, inTurn, send } from './connection.ts';
import { remember } from './memory.ts';
import { showTab } from './navigation.ts';
import { fail, useApp } from './state.ts';
import type { FileOrSource, PickedFile } from './types.ts';

/** Views say "you" by this name, so they are fetched again. */
export function setAnalyst(name: string): void {
  remember('analyst', name);
  useApp.setState(({ revision }) => ({ analyst: name, revision: revision + 1 }));
}

/** For use within a turn. */
export async function mergeFile(file: FileOrSource, sendMerge = () => send('merge', file)): Promise<void> {
  showTab('files');
  useApp.setState({ dialog: undefined, report: undefined });
  begin(`Merging ${file.name}`);
  const merged = await sendMerge();
  if (merged.ok) useApp.setState({ report: { merged: merged.value, file } });
  else fail('Those answers could not be merged. Nothing has changed.', merged.problems);
}

export function mergeAnswers(file: FileOrSource): void {
  inTurn(() => mergeFile(file));
}

/** Makes the last merge again, with a name for the answers that carry none. */
export function mergeAgainAs(file: PickedFile, by: string): void {
  inTurn(() => mergeFile(file, () => send('mergeAgainAs', file, by)));
}
