import { NAME_PARTS, parseSide, SCORE, VERSUS } from '../columns/parts.ts';
import type { Layout } from '../columns/plan.ts';
import { parseDate } from '../values/dates.ts';
import type { OpenRow } from './open-row.ts';

/** Fills in fields that have no value of their own from a row's parts. */
type Assembler = (row: OpenRow) => void;

const joinName: Assembler = (row) => {
  if (row.get('player_name') !== undefined) return;
  const names = NAME_PARTS.flatMap(({ name }) => row.get(name) ?? []);
  // Some registers fill both columns with the one name of a player who has only one.
  row.fill('player_name', names.length === 2 && names[0] === names[1] ? names[0] : names.join(' '));
};

const nicknameAsName: Assembler = (row) => row.fill('player_name', row.get('player_nickname'));

function joinDate(prefix: string): Assembler {
  return (row) => {
    const written = ['year', 'month', 'day'].map((part) => row.get(`${prefix}_${part}`));
    const text = written.includes(undefined) ? written[0] : written.join('-');
    row.fill(`${prefix}_date`, text && parseDate(text)?.date);
  };
}

const splitScore: Assembler = (row) => {
  const [, home, away] = SCORE.exec(row.get('score') ?? '') ?? [];
  row.fill('home_score', home);
  row.fill('away_score', away);
};

const splitFixture: Assembler = (row) => {
  const sides = (row.get('fixture') ?? '').replace(/, \d+ ?- ?\d+.*$/, '').split(VERSUS);
  if (sides.length !== 2) return;
  row.fill('home_team_name', sides[0]);
  row.fill('away_team_name', sides[1]);
};

function placeSides(whose: string | undefined): Assembler {
  return (row) => {
    const own = parseSide(row.get('own_side') ?? '');
    if (!own) return;
    const other = own === 'home' ? 'away' : 'home';
    row.fill(`${own}_team_name`, row.get('own_team') ?? whose);
    row.fill(`${other}_team_name`, row.get('opponent'));
    row.fill(`${own}_score`, /^\d+/.exec(row.get('own_score') ?? '')?.[0]);
    row.fill(`${other}_score`, /^\d+/.exec(row.get('opponent_score') ?? '')?.[0]);
  };
}

function inSquadOf(team: string | undefined): Assembler {
  return (row) => row.fill('team_name', row.get('team_id') === undefined ? team : undefined);
}

/** The assemblers that a table with these fields needs. `team` is whose table the analyst says it is. */
export function assemblersFor({ schema, fields }: Layout, team: string | undefined): Assembler[] {
  const has = (field: string) => fields.has(field);
  const all: [boolean, Assembler][] = [
    [NAME_PARTS.some(({ name }) => has(name)), joinName],
    [has('player_nickname'), nicknameAsName],
    [has('birth_year'), joinDate('birth')],
    [has('match_year'), joinDate('match')],
    // In one team's own list, a score may give that team's goals first.
    [has('score') && !has('own_side'), splitScore],
    [has('fixture'), splitFixture],
    [has('own_side'), placeSides(team)],
    [team !== undefined && schema.teamRoles?.includes('team') === true, inSquadOf(team)],
  ];
  return all.filter(([isNeeded]) => isNeeded).map(([, assembler]) => assembler);
}
