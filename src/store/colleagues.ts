import { begin, inTurn, send } from './connection.ts';
import { remember } from './memory.ts';
import { showTab } from './navigation.ts';
import { fail, useApp } from './state.ts';
import type { FileOrSource } from './types.ts';

/** Views say "you" by this name, so they are fetched again. */
export function setAnalyst(name: string): void {
  remember('analyst', name);
  useApp.setState(({ revision }) => ({ analyst: name, revision: revision + 1 }));
}

/** For use within a turn. */
export async function mergeFile(file: FileOrSource, againAs?: string): Promise<void> {
  showTab('files');
  useApp.setState({ dialog: undefined, report: undefined });
  begin(`Merging ${file.name}`);
  const merged = await (againAs === undefined ? send('merge', file) : send('mergeAgainAs', file, againAs));
  if (merged.ok) useApp.setState({ report: { merged: merged.value, file } });
  else fail('Those answers could not be merged. Nothing has changed.', merged.problems);
}

/** With `againAs`, makes the last merge again, under that name for the answers that carry none. */
export function mergeAnswers(file: FileOrSource, againAs?: string): void {
  inTurn(() => mergeFile(file, againAs));
}
