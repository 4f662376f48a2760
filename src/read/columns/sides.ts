/** Headers about the home or the away side. There are thousands of ways to put their few words together. */
import { keys } from './header-key.ts';
import { AWAY, HOME, NAME } from './words.ts';

/** In Brazil a team is a "time". */
const TEAM = keys(
  'team club equipo mannschaft verein equipe squadra equipa clube time squad side competitor contestant participant',
);
const GOALS = keys('score goals goal goles gol tore buts reti gols golos punteggio marcador placar');
const IDS = keys('id apiid teamid idteam');
const NAMES = [...NAME, ...keys('title teamname longname fullname displayname')];

const anyOf = (...lists: (readonly string[])[]) => lists.flat().join('|');
const ASPECT = anyOf(IDS, NAMES, GOALS);
const SIDE = anyOf(HOME, AWAY);

const SIDE_HEADER = new RegExp(
  `^(${ASPECT})?(?:(${SIDE})(${anyOf(TEAM)})?|(${anyOf(TEAM)})(${SIDE}|1|2))(${ASPECT})?$`,
);

/** A key about one side in English: `idequipolocal` is `hometeamid`, and `toregast` is `awayscore`. */
export function sideKeyOf(key: string): string | undefined {
  const [, before, sideFirst, teamLast, teamFirst, sideLast, after] = SIDE_HEADER.exec(key) ?? [];
  const word = sideFirst ?? sideLast;
  if (word === undefined || key.length === 1 || (before && after)) return undefined;
  const side = word === '1' || HOME.includes(word) ? 'home' : 'away';
  const aspect = before ?? after;
  if (aspect === undefined) return (teamFirst ?? teamLast) ? `${side}team` : side;
  if (GOALS.includes(aspect)) return `${side}score`;
  return IDS.includes(aspect) ? `${side}teamid` : `${side}teamname`;
}
