// Review's List: its rows, and the cursor.
import { create } from 'zustand';
import { clamp } from '../model/collections.ts';
import { ask, inTurn, inTurnOnScreen } from './connection.ts';
import { useReview } from './review.ts';
import { changeScene, isOtherTable, typeOf, useApp } from './state.ts';
import type { Grouping, ListOutline, ListQuery } from './types.ts';

export type Group = ListOutline['groups'][number];
export type Line = Group['lines'][number];

/** A group's heading, or one of its lines. */
export interface ListRow {
  readonly group: Group;
  readonly line?: Line;
}

export interface ShownList extends ListOutline {
  readonly query: ListQuery;
  readonly revision: number;
  readonly rows: readonly ListRow[];
}

interface ListState {
  readonly grouping: Grouping;
  readonly shown: ShownList | undefined;
  /** A place among the rows, which is always a line's. */
  readonly cursor: number;
}

const FRESH = { shown: undefined, cursor: 1 };

export const useList = create<ListState>(() => ({ ...FRESH, grouping: 'reason' }));

const { getState, setState } = useList;

useApp.subscribe((state, before) => isOtherTable(state, before) && setState(FRESH));

export function linesOf({ groups }: ShownList): Line[] {
  return groups.flatMap(({ lines }) => lines);
}

/** The line at this place, or else the next one in this direction, or else the nearest. */
export function lineNear(rows: readonly ListRow[], place: number, direction = 1): number {
  const at = clamp(place, 1, Math.max(1, rows.length - 1));
  return rows[at]?.line || rows.length === 0 ? at : at + Math.sign(direction);
}

export function isAfterUndo(): boolean {
  return useApp.getState().summary?.redoable !== undefined;
}

/** The first line that Undo has brought back; or else the cursor's, or the next that is still open. */
function lineToStayOn(
  before: readonly ListRow[],
  cursor: number,
  rows: readonly ListRow[],
): string | undefined {
  const keysOf = (some: readonly ListRow[]) => some.flatMap(({ line }) => line?.key ?? []);
  const [old, open] = [new Set(keysOf(before)), new Set(keysOf(rows))];
  const returned = isAfterUndo() ? [...open].find((key) => !old.has(key)) : undefined;
  return returned ?? keysOf(before.slice(cursor)).find((key) => open.has(key));
}

async function load(): Promise<void> {
  const { revision } = useApp.getState();
  const type = typeOf(useApp.getState());
  if (type === undefined) return;
  const { shown, grouping } = getState();
  const query = { ...useReview.getState().filter, type, grouping };
  const isSameQuery = JSON.stringify(shown?.query) === JSON.stringify(query);
  if (isSameQuery && shown?.revision === revision) return;
  const outline = await ask('listOutline', query);
  const rows = outline.groups.flatMap((group): ListRow[] => [
    { group },
    ...group.lines.map((line) => ({ group, line })),
  ]);
  const next = isSameQuery && shown ? lineToStayOn(shown.rows, getState().cursor, rows) : undefined;
  // From the last line the cursor goes back to the top, which keys typed ahead were not meant for.
  if (isSameQuery && next === undefined) changeScene();
  setState({
    shown: { ...outline, query, revision, rows },
    cursor: Math.max(
      1,
      rows.findIndex(({ line }) => line && line.key === next),
    ),
  });
}

export function refreshList(): void {
  inTurn(load);
}

export function onList(act: (shown: ShownList, cursor: number) => unknown): void {
  inTurnOnScreen(load, () => {
    const { shown, cursor } = getState();
    return shown && act(shown, cursor);
  });
}

export function groupList(grouping: Grouping): void {
  setState({ grouping });
  changeScene();
}

export function pointAt(cursor: number): void {
  setState({ cursor });
}
