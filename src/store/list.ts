// Review's List: its rows, the cursor, the selection, and the answers that are given from it.
import { create } from 'zustand';
import { clamp } from '../model/collections.ts';
import { count } from '../model/wording.ts';
import { ask, inTurn, inTurnOnScreen, send } from './connection.ts';
import { askBeforeDisplacing, settle } from './decisions.ts';
import { useReview } from './review.ts';
import { askFirst, isOtherTable, notify, typeOf, useApp } from './state.ts';
import type { Answer, Grouping, LineView, ListOutline, ListQuery } from './types.ts';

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

/** What the analyst has ticked or unticked, by line. Any other line is selected if it is likely. */
export type Ticks = ReadonlyMap<string, boolean>;

interface ListState {
  readonly grouping: Grouping;
  readonly shown: ShownList | undefined;
  readonly ticks: Ticks;
  /** A place among the rows, which is always a line's. */
  readonly cursor: number;
  /** The line last ticked or unticked, from which a range starts. */
  readonly anchor: string | undefined;
}

const FRESH = { shown: undefined, ticks: new Map<string, boolean>(), cursor: 1, anchor: undefined };

export const useList = create<ListState>(() => ({ ...FRESH, grouping: 'reason' }));

const { getState, setState } = useList;

useApp.subscribe((state, before) => isOtherTable(state, before) && setState(FRESH));

export function isSelected({ key, standing }: Line, ticks: Ticks): boolean {
  return ticks.get(key) ?? standing === 'likely';
}

export function linesOf({ groups }: ShownList): Line[] {
  return groups.flatMap(({ lines }) => lines);
}

/** The line at this place, or else the next one in this direction, or else the nearest. */
function lineNear(rows: readonly ListRow[], place: number, direction = 1): number {
  const at = clamp(place, 1, Math.max(1, rows.length - 1));
  return rows[at]?.line || rows.length === 0 ? at : at + Math.sign(direction);
}

/** The first line that Undo has brought back; or else the cursor's, or the next that is still open. */
function lineToStayOn(
  before: readonly ListRow[],
  cursor: number,
  rows: readonly ListRow[],
): string | undefined {
  const keysOf = (some: readonly ListRow[]) => some.flatMap(({ line }) => line?.key ?? []);
  const [old, open] = [new Set(keysOf(before)), new Set(keysOf(rows))];
  const returned = open.size > old.size ? [...open].find((key) => !old.has(key)) : undefined;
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

function onList(act: (shown: ShownList, cursor: number) => unknown): void {
  inTurnOnScreen(load, () => {
    const { shown, cursor } = getState();
    return shown && act(shown, cursor);
  });
}

export function groupList(grouping: Grouping): void {
  setState({ grouping });
}

function tick(lines: readonly Line[], isOn: boolean): void {
  const ticks = new Map(getState().ticks);
  for (const { key } of lines) ticks.set(key, isOn);
  setState({ ticks, anchor: lines.at(-1)?.key });
}

function linesBetween({ rows }: ShownList, from: number, to: number): Line[] {
  const lines = rows.slice(Math.min(from, to), Math.max(from, to) + 1).flatMap(({ line }) => line ?? []);
  return from > to ? lines.reverse() : lines;
}

/** Ticks or unticks a line, and with `asRange` all lines from the one before. */
export function toggleLine(place: number, asRange: boolean): void {
  const { shown, ticks, anchor } = getState();
  const line = shown?.rows[place]?.line;
  if (!shown || !line) return;
  const from = asRange && anchor !== undefined ? shown.rows.findIndex((row) => row.line?.key === anchor) : -1;
  tick(linesBetween(shown, from < 0 ? place : from, place), !isSelected(line, ticks));
  setState({ cursor: place });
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
    setState({ cursor });
  });
}

export function pointAt(cursor: number): void {
  setState({ cursor });
}

async function answerLines({ query }: ShownList, keys: readonly string[], verdict: Answer['verdict']) {
  const answers = await ask('listAnswers', query, keys, verdict);
  const left = keys.length - answers.length;
  const remark = left > 0 ? `${count(left, 'line')} left open, to be answered one by one` : undefined;
  if (answers.length === 0) notify(remark ?? 'Nothing is selected');
  else await settle(answers, { bulk: keys.length > 1, remark });
}

/** Answers the selected lines, of one group or of all. To turn down lines that the analyst never ticked asks first. */
export function answerSelected(verdict: Answer['verdict'], title?: string): void {
  onList((shown) => {
    const { ticks } = getState();
    const lines = shown.groups.flatMap((group) =>
      title === undefined || group.title === title ? group.lines : [],
    );
    const keys = lines.filter((line) => isSelected(line, ticks)).map(({ key }) => key);
    const answer = async () => {
      await answerLines(shown, keys, verdict);
      if (title === undefined) setState({ cursor: 1 });
    };
    const unticked = keys.filter((key) => !ticks.has(key)).length;
    if (verdict === 'same' || unticked === 0) return answer();
    askFirst({
      title:
        verdict === 'none'
          ? `Say that ${keys.length} have no counterpart?`
          : `Reject ${count(keys.length, 'pair')}?`,
      text: `${count(unticked, 'of them was', 'of them were')} selected for you, as likely to be right.`,
      action: verdict === 'none' ? 'Say so' : 'Reject them',
      onConfirm: () => inTurn(answer),
    });
  });
}

function onLine(act: (line: LineView, shown: ShownList) => unknown): void {
  onList(async (shown, cursor) => {
    const key = shown.rows[cursor]?.line?.key;
    const [line] = key === undefined ? [] : await ask('listLines', shown.query, [key]);
    if (line) await act(line, shown);
  });
}

function open({ questionKey }: LineView): void {
  useReview.setState({ view: 'one', cursor: { key: questionKey, index: 0 } });
}

/** Shows the line at the cursor in One by one. */
export function openLine(): void {
  onLine(open);
}

export function skipLine(): void {
  onLine(async ({ questionKey }, { rows }) => {
    setState(({ cursor }) => ({ cursor: lineNear(rows, cursor + 1) }));
    await send('skip', questionKey);
  });
}

export function answerLine(verdict: Answer['verdict']): void {
  onLine((line, shown) => {
    const { key, type, isLost, subject, candidate, displaced } = line;
    if (isLost) open(line);
    else if (verdict !== 'same') return answerLines(shown, [key], verdict);
    else {
      const link = () => settle([{ verdict, type, a: subject, b: candidate }]);
      if (displaced.length === 0) return link();
      askBeforeDisplacing(subject, candidate, displaced, () => inTurn(link));
    }
  });
}
