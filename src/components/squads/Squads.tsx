import './squads.css';
import { useEffect } from 'react';
import { chooseType } from '../../store/navigation.ts';
import { showView } from '../../store/review.ts';
import {
  choose,
  chooseNone,
  declareAlone,
  judgePair,
  moveInSquad,
  refreshSquads,
  searchBeyond,
  searchSquads,
  type ShownSquads,
  stepTeam,
  useSquads,
} from '../../store/squads.ts';
import { useApp } from '../../store/state.ts';
import { Button } from '../parts/Button.tsx';
import { Empty, Loading } from '../parts/Empty.tsx';
import { actOnKey, hasModifier, type KeyActions, stepOf, useKeys } from '../parts/use-keys.ts';
import { KeyHints } from '../review/KeyHints.tsx';
import { ChosenPair } from './ChosenPair.tsx';
import { Squad, SQUAD_ID } from './Squad.tsx';
import { Teams } from './Teams.tsx';

const HINTS = [
  ['J K ← →', 'move'],
  ['Space', 'choose'],
  ['A', 'link'],
  ['R', 'reject'],
  ['N', 'no counterpart'],
  ['S ⇧S', 'next and previous team'],
  ['/', 'search other teams'],
] as const;

const KEYS: KeyActions = {
  a: () => judgePair('same'),
  r: () => judgePair('different'),
  n: declareAlone,
  s: () => stepTeam(1),
  'Shift+s': () => stepTeam(-1),
  x: () => choose(),
  escape: chooseNone,
};

/** Elsewhere these keys belong to the control that has the focus. */
const KEYS_ON_A_PLAYER: KeyActions = { ' ': () => choose(), enter: () => choose() };

const ACROSS: Record<string, number | undefined> = { ArrowLeft: -1, ArrowRight: 1 };

function onKey(event: KeyboardEvent): void {
  const is = (selector: string) => event.target instanceof Element && event.target.matches(selector);
  const step = stepOf(event);
  const across = is('input, [role=tab]') || hasModifier(event) ? undefined : ACROSS[event.key];
  if (step && is('[role=listbox]')) {
    stepTeam(step);
    event.preventDefault();
    return;
  }
  if (actOnKey(event, { '/': searchBeyond })) return;
  if (step ?? across) {
    moveInSquad(step ?? 0, across ?? 0);
    event.preventDefault();
  } else if (!actOnKey(event, KEYS) && !(is(`#${SQUAD_ID}, .player`) && actOnKey(event, KEYS_ON_A_PLAYER)))
    return;
  // The squad hands the focus on to the player at the cursor.
  if (!is('.player')) document.getElementById(SQUAD_ID)?.focus({ preventScroll: true });
}

function NoTeam({ shown: { isComparable } }: { shown: ShownSquads }) {
  const search = useSquads((state) => state.search);
  if (search.trim() && isComparable) {
    return (
      <Empty icon="search" title="No such team has players to pair" text="Try fewer letters.">
        <Button onClick={() => searchSquads('')}>Show all teams</Button>
      </Empty>
    );
  }
  const [title, text] = isComparable
    ? ['Nobody is left to pair', 'No team has unlinked players at two providers.']
    : [
        'No squads to compare',
        'This view needs a team that has players at two providers. Give the files a team column, or link their teams.',
      ];
  return (
    <Empty icon={isComparable ? 'checks' : 'file'} title={title} text={text}>
      <Button data-autofocus onClick={() => showView('list')}>
        Go to the list
      </Button>
    </Empty>
  );
}

function PlayerSquads() {
  const revision = useApp((state) => state.revision);
  const search = useSquads((state) => state.search);
  const team = useSquads((state) => state.team);
  const shown = useSquads((state) => state.shown);
  useKeys(onKey);
  useEffect(refreshSquads, [revision, search, team]);

  if (!shown) return <Loading />;
  if (!shown.squad) return <NoTeam shown={shown} />;
  return (
    <>
      <div className="squads">
        <Teams teams={shown.teams} current={shown.squad.key} />
        <Squad key={shown.squad.key} squad={shown.squad} />
        <ChosenPair />
      </div>
      <KeyHints hints={HINTS} />
    </>
  );
}

/** One team at a time, with the players whom its providers do not share yet. */
export function Squads({ type }: { type: string }) {
  const hasPlayers = useApp((state) => state.summary?.types.some((each) => each.type === 'player'));
  if (type === 'player') return <PlayerSquads />;
  const text = hasPlayers
    ? 'Here each team’s unlinked players stand side by side.'
    : 'The files hold no players.';
  return (
    <Empty icon="file" title="Squads are about players" text={text}>
      <Button
        look="primary"
        data-autofocus
        onClick={() => (hasPlayers ? chooseType('player') : showView('list'))}
      >
        {hasPlayers ? 'Show the players' : 'Go to the list'}
      </Button>
    </Empty>
  );
}
