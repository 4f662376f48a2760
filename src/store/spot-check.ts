import { create } from 'zustand';
import { ask, inTurn } from './connection.ts';
import { settle } from './decisions.ts';
import { useApp } from './state.ts';
import type { SpotCheckView, WeakLink } from './types.ts';

/** The links stay listed once they are answered, so that the list holds still and an answer can be changed. */
export interface SpotCheck extends SpotCheckView {
  readonly type: string;
  readonly links: readonly WeakLink[];
  /** The place of the link on screen. One past the last stands for the summary. */
  readonly at: number;
}

export const useSpotCheck = create<{ readonly check?: SpotCheck }>(() => ({}));

async function show({ type, links }: Pick<SpotCheck, 'type' | 'links'>, at: number): Promise<SpotCheck> {
  const check = { type, links, at, ...(await ask('spotCheck', type, links, at)) };
  useSpotCheck.setState({ check });
  return check;
}

/** Acts on whichever link is on screen when the step's turn comes, so that keys can be typed ahead. */
function onCheck(act: (check: SpotCheck) => unknown): void {
  const { setbacks } = useApp.getState();
  inTurn(() => {
    const { check } = useSpotCheck.getState();
    return check && useApp.getState().setbacks === setbacks && act(check);
  });
}

/** Takes the weakest of the links that are still automatic. */
export function startSpotCheck(type: string): void {
  inTurn(async () => show({ type, links: await ask('weakestLinks', type) }, 0));
}

export function endSpotCheck(): void {
  inTurn(() => useSpotCheck.setState({ check: undefined }));
}

export function showLink(at: number): void {
  onCheck((check) => show(check, at));
}

export function stepLink(by: number): void {
  onCheck((check) => {
    const at = check.at + by;
    return at >= 0 && at <= check.links.length && show(check, at);
  });
}

/** After an undo or a redo, goes to the link that it changed. */
export function followChange(): void {
  onCheck(async (before) => {
    const { states } = await show(before, before.at);
    const changed = states.findIndex((state, at) => state !== before.states[at]);
    if (changed >= 0) await show(before, changed);
  });
}

/** Answers, and goes on to the next link that is open. */
export function judgeLink(verdict: 'same' | 'different'): void {
  onCheck((check) => {
    const { type, links, at } = check;
    const link = links[at];
    if (!link) return;
    const onDone = async () => {
      const { states } = await ask('spotCheck', type, links, links.length);
      const next = states.indexOf('open', at + 1);
      await show(check, next < 0 ? links.length : next);
    };
    return settle([{ verdict, type, a: link.a, b: link.b }], { onDone });
  });
}
