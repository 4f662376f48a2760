import type { Remote } from 'comlink';
import { Bridge, Interrupted } from '../workers/bridge.ts';
import type { Session } from '../workers/session.ts';
import { fail, notify, useApp } from './state.ts';
import type { ArgsOf, Commands, ResultOf, SessionState, Views } from './types.ts';

const { getState, setState } = useApp;

/** Settles once the running worker has the project open. */
let opening: Promise<void> | undefined;

/** Settles once every step so far is done. */
let lastStep = Promise.resolve();

const bridge = new Bridge({
  onProgress(progress) {
    const { pending, phase } = getState();
    if (pending > 0 && phase !== 'restoring') setState({ progress });
  },
  onCrash() {
    if (restore()) notify('The sync stopped and was restarted. Nothing was lost.');
  },
});

/** Has a new worker open the project again, unless opening it is what went wrong. */
function restore(): boolean {
  const { phase, summary } = getState();
  const canRestore = phase === 'ready' && Boolean(summary?.entries);
  opening = undefined;
  if (canRestore) {
    setState({ phase: 'restoring' });
    opened().catch(showError);
  } else if (phase === 'opening' || phase === 'restoring') setState({ phase: 'closed' });
  return canRestore;
}

/** Loads the worker while the analyst is still choosing files. */
export function warmUp(): void {
  bridge.start();
}

export function cancel(): void {
  bridge.cancel();
  setState(({ setbacks }) => ({ progress: undefined, setbacks: setbacks + 1 }));
  restore();
}

function adopt({ place, summary, unsaved }: SessionState): void {
  setState(({ revision }) => ({ phase: 'ready', place, summary, unsaved, revision: revision + 1 }));
}

async function open(): Promise<void> {
  const { place, unsaved } = getState();
  if (unsaved) {
    adopt(await bridge.call((session) => session.openNew(place.name, unsaved.project)));
    return;
  }
  const stored = await bridge.call(async (session) => session.open(place));
  if (!stored.ok) throw new Error(stored.message);
  adopt(stored.value);
}

function opened(): Promise<void> {
  return (opening ??= open().catch((error: unknown) => {
    if (!(error instanceof Interrupted)) {
      opening = undefined;
      setState({ phase: 'closed' });
    }
    throw error;
  }));
}

/** Opens the project at the state's place, whichever was open before. */
export function reopen(): Promise<void> {
  opening = undefined;
  return opened();
}

export function showError(error: unknown): void {
  if (!(error instanceof Interrupted)) fail(error instanceof Error ? error.message : String(error));
  else if (error.reason === 'crashed') {
    fail('The sync stopped, and stopped again when it was restarted. All that was saved is kept.');
  }
}

/** Calls the worker, and once more if it crashed before the call had changed anything. */
async function call<T>(use: (session: Remote<Session>) => Promise<T>): Promise<T> {
  const entries = () => getState().summary?.entries ?? 0;
  await opened();
  const before = entries();
  try {
    return await bridge.call(use);
  } catch (error) {
    if (!(error instanceof Interrupted) || error.reason === 'cancelled') throw error;
    await opened();
    if (entries() !== before) throw error;
    return bridge.call(use);
  }
}

/** Runs a step once those before it are done, so that each acts on what the last one left. */
export function inTurn(step: () => unknown): void {
  setState(({ pending }) => ({ pending: pending + 1 }));
  lastStep = lastStep.then(async () => {
    try {
      await step();
    } catch (error) {
      showError(error);
      const wasCancelled = error instanceof Interrupted && error.reason === 'cancelled';
      if (wasCancelled && getState().phase !== 'closed') setState({ resume: () => inTurn(step) });
    }
    setState(({ pending }) => ({ pending: pending - 1, progress: undefined, saving: false }));
  });
}

/**
 * Acts on whatever `load` has put on screen when the step's turn comes, so that keys typed ahead do just
 * what they would do if typed slowly. They are let go if something came between, such as a contradiction.
 */
export function inTurnOnScreen(load: () => Promise<void>, act: () => unknown): void {
  const { setbacks, scene, progress } = getState();
  // A sync is about to bring other questions.
  if (progress) return;
  inTurn(async () => {
    if (getState().setbacks !== setbacks) return;
    await load();
    if (getState().scene === scene) await act();
    else notify('The screen has moved on, so keys that were typed ahead were let go.');
    await load();
  });
}

/** Shows progress from the start of a step that is sure to take a while. */
export function begin(step: string): void {
  setState({ progress: { step, done: 0 }, failure: undefined, resume: undefined });
}

export function ask<Name extends keyof Views>(name: Name, ...args: ArgsOf<Views[Name]>) {
  return call((session) => session.view(name, args, getState().analyst)) as Promise<ResultOf<Views[Name]>>;
}

/** Makes a call that may change the project or where it is kept. For use within a turn. */
export async function change<State extends SessionState | undefined>(
  use: (session: Remote<Session>) => Promise<State>,
): Promise<State> {
  setState({ saving: true, resume: undefined });
  const state = await call(use);
  if (state) adopt(state);
  return state;
}

/** Changes the project. For use within a turn. */
export async function send<Name extends keyof Commands>(name: Name, ...args: ArgsOf<Commands[Name]>) {
  const { result } = await change((session) => session.command(name, args, getState().analyst));
  return result as ResultOf<Commands[Name]>;
}

/** Changes the project in a turn of its own. */
export function run<Name extends keyof Commands>(name: Name, ...args: ArgsOf<Commands[Name]>): void {
  inTurn(() => send(name, ...args));
}
