import type { Values } from '../../model/record.ts';
import { NAME_PARTS, parseSide, SCORE, VERSUS } from '../columns/parts.ts';
import type { Layout } from '../columns/plan.ts';
import { parseDate } from '../values/dates.ts';

export type OpenValues = Record<string, string | undefined>;

/** Fills in fields that have no value of their own from a row's parts. */
export type Assembler = (values: OpenValues, parts: Values) => void;

function fill(values: OpenValues, field: string, value: string | undefined): void {
  if (value && values[field] === undefined) values[field] = value;
}

const joinName: Assembler = (values, parts) => {
  if (values.player_name !== undefined) return;
  const names = NAME_PARTS.flatMap(({ name }) => parts[name] ?? []);
  // Some registers fill both columns with the one name of a player who has only one.
  fill(values, 'player_name', names.length === 2 && names[0] === names[1] ? names[0] : names.join(' '));
};

const nicknameAsName: Assembler = (values) => fill(values, 'player_name', values.player_nickname);

function joinDate(prefix: string): Assembler {
  return (values, parts) => {
    const written = ['year', 'month', 'day'].map((part) => parts[`${prefix}_${part}`]);
    const text = written.includes(undefined) ? written[0] : written.join('-');
    fill(values, `${prefix}_date`, text && parseDate(text)?.date);
  };
}

const splitScore: Assembler = (values, { score = '' }) => {
  const [, home, away] = SCORE.exec(score) ?? [];
  fill(values, 'home_score', home);
  fill(values, 'away_score', away);
};

const splitFixture: Assembler = (values, { fixture = '' }) => {
  const sides = fixture.replace(/, \d+ ?- ?\d+.*$/, '').split(VERSUS);
  if (sides.length !== 2) return;
  fill(values, 'home_team_name', sides[0]);
  fill(values, 'away_team_name', sides[1]);
};

function placeSides(whose: string | undefined): Assembler {
  return (values, parts) => {
    const own = parseSide(parts.own_side ?? '');
    if (!own) return;
    const other = own === 'home' ? 'away' : 'home';
    fill(values, `${own}_team_name`, parts.own_team ?? whose);
    fill(values, `${other}_team_name`, parts.opponent);
    fill(values, `${own}_score`, /^\d+/.exec(parts.own_score ?? '')?.[0]);
    fill(values, `${other}_score`, /^\d+/.exec(parts.opponent_score ?? '')?.[0]);
  };
}

function inSquadOf(team: string | undefined): Assembler {
  return (values) => fill(values, 'team_name', values.team_id === undefined ? team : undefined);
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
