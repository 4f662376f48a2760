// Which lines of the List are selected. A line that was unticked stays so, also after a reload.
import { create } from 'zustand';
import { hashText } from '../model/hash.ts';
import {
  isAfterUndo,
  type Line,
  lineNear,
  linesOf,
  onList,
  pointAt,
  type ShownList,
  useList,
} from './list.ts';
import { recall, remember } from './memory.ts';
import { useApp } from './state.ts';

/** What the analyst has ticked or unticked. Any other line is selected if it is likely. */
export type Ticks = ReadonlyMap<string, boolean>;

interface SelectionState {
  readonly ticks: Ticks;
  /** The line last ticked or unticked, from which a range starts. */
  readonly anchor: string | undefined;
}

const MOST_KEPT = 20_000;

export const useSelection = create<SelectionState>(() => ({ ticks: new Map(), anchor: undefined }));

const { getState, setState } = useSelection;

/** Short, and without the ids that a line's key holds. */
function markOf(key: string): string {
  return [hashText(key), hashText(key, key.length)].map((hash) => (hash >>> 0).toString(36)).join('');
}

function keepUnticked(): void {
  const { id } = useApp.getState().place;
  const marks = [...getState().ticks].flatMap(([mark, isOn]) => (isOn ? [] : mark));
  if (id !== undefined) remember(`unticked.${id}`, marks.slice(-MOST_KEPT).join(' '));
}

useApp.subscribe(({ place: { id } }, before) => {
  if (id === before.place.id) return;
  const marks = (id && recall(`unticked.${id}`)?.split(' ')) || [];
  setState({ ticks: new Map(marks.map((mark) => [mark, false])), anchor: undefined });
});

// An answer may make another line likely, out of sight. What the analyst has read through must not change.
useList.subscribe(({ shown }, before) => {
  if (!shown || !before.shown || shown === before.shown || isAfterUndo()) return;
  if (JSON.stringify(shown.query) !== JSON.stringify(before.shown.query)) return;
  const likely = (list: ShownList) => linesOf(list).filter(({ standing }) => standing === 'likely');
  const known = new Set(likely(before.shown).map(({ key }) => key));
  const risen = likely(shown).filter((line) => !known.has(line.key) && isProposed(line, getState().ticks));
  if (risen.length > 0) tick(risen, false);
});

/** Selected for the analyst, and not by them. */
export function isProposed({ key, standing }: Line, ticks: Ticks): boolean {
  return standing === 'likely' && !ticks.has(markOf(key));
}

export function isSelected({ key, standing }: Line, ticks: Ticks): boolean {
  return ticks.get(markOf(key)) ?? standing === 'likely';
}

function tick(lines: readonly Line[], isOn: boolean): void {
  const ticks = new Map(getState().ticks);
  for (const { key } of lines) ticks.set(markOf(key), isOn);
  setState({ ticks, anchor: lines.at(-1)?.key });
  keepUnticked();
}

function linesBetween({ rows }: ShownList, from: number, to: number): Line[] {
  const lines = rows.slice(Math.min(from, to), Math.max(from, to) + 1).flatMap(({ line }) => line ?? []);
  return from > to ? lines.reverse() : lines;
}

/** Ticks or unticks a line, and with `asRange` all lines from the one before. */
export function toggleLine(place: number, asRange: boolean): void {
  const { shown } = useList.getState();
  const { ticks, anchor } = getState();
  const line = shown?.rows[place]?.line;
  if (!shown || !line) return;
  const from = asRange && anchor !== undefined ? shown.rows.findIndex((row) => row.line?.key === anchor) : -1;
  tick(linesBetween(shown, from < 0 ? place : from, place), !isSelected(line, ticks));
  pointAt(place);
}

/** Selects all but the contested lines. Where that changes nothing, it selects none. */
export function toggleLines(lines: readonly Line[]): void {
  const free = lines.filter(({ standing }) => standing !== 'contested');
  if (free.some((line) => !isSelected(line, getState().ticks))) tick(free, true);
  else tick(lines, false);
}

export function toggleAtCursor(what: 'line' | 'group' | 'all'): void {
  onList((shown, cursor) => {
    if (what === 'line') toggleLine(cursor, false);
    else toggleLines(what === 'all' ? linesOf(shown) : (shown.rows[cursor]?.group.lines ?? []));
  });
}

export function moveInList(by: number, isSelecting = false): void {
  onList((shown, from) => {
    const cursor = lineNear(shown.rows, from + by, by);
    if (isSelecting) tick(linesBetween(shown, from, cursor), true);
    pointAt(cursor);
  });
}
