// Review's Squads: the team on screen, the cursor among its players, and the two that are chosen.
import { create } from 'zustand';
import { clamp } from '../model/collections.ts';
import { isSameRef, type RecordRef } from '../model/record.ts';
import { ask, inTurn, inTurnOnScreen } from './connection.ts';
import { settle } from './decisions.ts';
import { changeScene, isOtherTable, notify, showDialog, undoneTitle, useApp } from './state.ts';
import type { Answer, ResultOf, SquadCell, SquadView, Views } from './types.ts';

export interface ShownSquads extends Readonly<ResultOf<Views['squads']>> {
  readonly squad: SquadView | undefined;
  /** What it answers. */
  readonly request: string;
}

export interface Spot {
  readonly row: number;
  readonly column: number;
}

interface SquadsState {
  readonly search: string;
  /** The key of the team that the analyst went to. */
  readonly team: string | undefined;
  readonly shown: ShownSquads | undefined;
  readonly cursor: Spot;
  /** None, one, or two that could be linked. */
  readonly chosen: readonly SquadCell[];
}

const AT_START = { cursor: { row: 0, column: 0 }, chosen: [] };
const FRESH: SquadsState = { search: '', team: undefined, shown: undefined, ...AT_START };

export const useSquads = create<SquadsState>(() => FRESH);

const { getState, setState } = useSquads;

/** By a step's title, so that Undo can go back to its team. */
const teamsByStep = new Map<string | undefined, string | undefined>();

useApp.subscribe((state, before) => {
  if (isOtherTable(state, before)) setState(FRESH);
  const team = teamsByStep.get(undoneTitle(state, before));
  if (team !== undefined) setState({ team });
});

/** The nearest player to a place: in its column if there is one, and else in its row. */
function spotNear({ rows }: SquadView, { row, column }: Spot): Spot {
  const filled = rows.flatMap(({ cells }, at) => (cells[column] ? at : []));
  const found = filled.find((at) => at >= row) ?? filled.at(-1);
  if (found !== undefined) return { row: found, column };
  return { row: 0, column: Math.max(0, rows[0]?.cells.findIndex(Boolean) ?? 0) };
}

async function load(): Promise<void> {
  const { search, team, shown } = getState();
  const request = JSON.stringify([useApp.getState().revision, search, team]);
  if (shown?.request === request) return;
  const listed = await ask('squads', search);
  const key = (listed.teams.find((one) => one.key === team) ?? listed.teams[0])?.key;
  const squad = key === undefined ? undefined : await ask('squad', key);
  const { cursor, chosen } = squad?.key === shown?.squad?.key ? getState() : AT_START;
  const cells = squad?.rows.flatMap(({ cells }) => cells) ?? [];
  setState({
    shown: { ...listed, squad, request },
    cursor: squad ? spotNear(squad, cursor) : cursor,
    chosen: chosen.flatMap((old) => cells.find((cell) => cell && isSameRef(cell, old)) ?? []),
  });
}

export function refreshSquads(): void {
  inTurn(load);
}

function onSquad(act: (squad: SquadView, shown: ShownSquads) => unknown): void {
  inTurnOnScreen(load, () => {
    const { shown } = getState();
    return shown?.squad && act(shown.squad, shown);
  });
}

export function searchSquads(search: string): void {
  setState({ search, team: undefined });
  changeScene();
}

export function showSquad(team: string): void {
  inTurn(() => setState({ team }));
}

export function stepTeam(by: number): void {
  onSquad(({ key }, { teams }) => {
    const next = teams[teams.findIndex((team) => team.key === key) + by];
    if (next) setState({ team: next.key });
    else notify(`This is the ${by > 0 ? 'last' : 'first'} team.`);
  });
}

export function moveInSquad(down: number, across: number): void {
  onSquad((squad) => {
    const { rows, providers } = squad;
    const { row, column } = getState().cursor;
    const columns = [...providers.keys()].filter((at) => rows.some(({ cells }) => cells[at]));
    const filled = rows.flatMap(({ cells }, at) => (cells[column] ? at : []));
    const step = (places: number[], from: number, by: number) =>
      places[clamp(places.indexOf(from) + by, 0, places.length - 1)] ?? from;
    setState({
      cursor: spotNear(squad, { row: step(filled, row, down), column: step(columns, column, across) }),
    });
  });
}

function cellAt({ rows }: SquadView, { row, column }: Spot): SquadCell | undefined {
  return rows[row]?.cells[column];
}

/** Where a player stands now. An answer that was still on its way may have moved or linked them since a click. */
function spotOf({ rows }: SquadView, player: RecordRef): Spot | undefined {
  const columns = rows.map(({ cells }) => cells.findIndex((cell) => cell && isSameRef(cell, player)));
  const row = columns.findIndex((column) => column >= 0);
  return row < 0 ? undefined : { row, column: columns[row] ?? 0 };
}

/** Chooses a player, or lets go of one. Of those chosen before, the last stays that could be linked to this one. */
export function choose(player?: RecordRef): void {
  onSquad((squad) => {
    const { chosen } = getState();
    const cursor = player ? spotOf(squad, player) : getState().cursor;
    const cell = cursor && cellAt(squad, cursor);
    if (!cell) return;
    const others = chosen.filter(({ entity }) => entity !== cell.entity);
    const partner = others.findLast(
      ({ providers }) => !providers.some((one) => cell.providers.includes(one)),
    );
    setState({ chosen: others.length < chosen.length ? others : partner ? [partner, cell] : [cell], cursor });
  });
}

/** Puts the evidence on a player's level pair on screen. */
export function lookAt(player: RecordRef): void {
  onSquad((squad) => setState(({ cursor }) => ({ chosen: [], cursor: spotOf(squad, player) ?? cursor })));
}

export function chooseNone(): void {
  setState({ chosen: [] });
}

/** The two that are chosen; or, while nobody is, the two that are level at the cursor. */
export function pairIn({ shown, chosen, cursor }: SquadsState): readonly [SquadCell, SquadCell] | undefined {
  const level = shown?.squad?.rows[cursor.row]?.pair;
  const [a, b] = chosen.length === 0 && level ? [level.a, level.b] : chosen;
  return a && b && (a.provider < b.provider ? [a, b] : [b, a]);
}

function give(answers: readonly Answer[]): Promise<void> {
  const team = getState().shown?.squad?.key;
  const onDone = () => {
    chooseNone();
    teamsByStep.set(useApp.getState().summary?.undoable, team);
  };
  return settle(answers, { onDone });
}

export function judgePair(verdict: 'same' | 'different'): void {
  onSquad(() => {
    const [a, b] = pairIn(getState()) ?? [];
    if (a && b) return give([{ verdict, type: 'player', a, b }]);
    notify('Choose a player on each side first.');
  });
}

/** Links the two, as long as both are still left over. */
export function linkPair(a: RecordRef, b: RecordRef): void {
  onSquad(
    (squad) => spotOf(squad, a) && spotOf(squad, b) && give([{ verdict: 'same', type: 'player', a, b }]),
  );
}

/** The player who alone is chosen, or else the one at the cursor, with the providers that lack them. */
export function subjectIn({ shown, chosen, cursor }: SquadsState) {
  const squad = shown?.squad;
  const cell = chosen.length === 1 ? chosen[0] : squad && cellAt(squad, cursor);
  const lacking = squad?.providers
    .map(({ provider }) => provider)
    .filter((one) => !cell?.providers.includes(one));
  return cell && { cell, lacking: lacking ?? [] };
}

export function declareAlone(): void {
  onSquad(() => {
    const subject = subjectIn(getState());
    return (
      subject &&
      give(
        subject.lacking.map((provider) => ({ verdict: 'none', type: 'player', a: subject.cell, provider })),
      )
    );
  });
}

/** Looks beyond the team, for a player whom the other provider has at another club. */
export function searchBeyond(): void {
  if (subjectIn(getState())) showDialog({ kind: 'find' });
}
