// Keeps the address and the screen in step, so that a reload, Back and Forward lead to where the analyst was.
import { applyPlace, placeOnScreen } from './place.ts';
import { useList } from './list.ts';
import { useReview } from './review.ts';
import { useSquads } from './squads.ts';
import { TABS, useApp } from './state.ts';
import { useTableQuery } from './table.ts';

/** Browsers refuse a burst of changes to the address, as from a key that is held down. */
const RETRY_MS = 1000;

/** The rest of the address means nothing until the project is open. */
let isWaiting = true;
let isQueued = false;
let retry: ReturnType<typeof setTimeout> | undefined;

function parse(hash: string) {
  const [name, query] = hash.slice(1).split('?');
  return { tab: TABS.find((tab) => tab === name) ?? 'files', params: new URLSearchParams(query) };
}

/** Another screen, view or dialog is a step for Back. Filters and moves within them are not. */
function stepOf(hash: string): string {
  const { tab, params } = parse(hash);
  return [tab, params.get('view'), params.has('row')].join();
}

function write(): void {
  isQueued = false;
  clearTimeout(retry);
  const { tab } = useApp.getState();
  if (isWaiting && tab === parse(location.hash).tab) return;
  const query = isWaiting ? '' : placeOnScreen().toString();
  const hash = `#${tab}${query && `?${query}`}`;
  if (hash === (location.hash || '#files')) return;
  retry = setTimeout(write, RETRY_MS);
  try {
    history[stepOf(hash) === stepOf(location.hash) ? 'replaceState' : 'pushState'](null, '', hash);
  } catch {
    return;
  }
}

/** One action changes several stores, and should make one entry in the history. */
function writeSoon(): void {
  if (!isQueued) queueMicrotask(write);
  isQueued = true;
}

function follow(): void {
  const { tab, params } = parse(location.hash);
  useApp.setState({ tab, dialog: undefined, confirmation: undefined });
  if (!isWaiting) applyPlace(params, useApp.getState().summary?.defaultType);
}

export function startAddress(): void {
  follow();
  addEventListener('popstate', follow);
  const stop = useApp.subscribe(({ phase }) => {
    if (phase !== 'ready') return;
    stop();
    // The other stores start afresh for the project first.
    queueMicrotask(() => {
      isWaiting = false;
      applyPlace(parse(location.hash).params, undefined);
    });
  });
  for (const store of [useApp, useReview, useList, useSquads, useTableQuery]) store.subscribe(writeSoon);
}
