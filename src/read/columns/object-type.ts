import type { Schema } from '../../model/schema.ts';
import { type Column, isUnique, shareOf } from './column.ts';
import { type Assignment, assignFields } from './fields.ts';
import { wordsOf } from './header-key.ts';
import { firstOf, providerColumns, typedIdColumn } from './id-column.ts';
import { BARE_NAMES, CLUES, ID, LIST_NAMES, SUBJECTS } from './vocabulary.ts';

export interface TypeHints {
  readonly schemas: readonly Schema[];
  /** The type that was asked for, which only settles what the table leaves open. */
  readonly wanted?: string;
  /** The names of the file and the sheet. */
  readonly titles: readonly string[];
  readonly rowCount: number;
}

const CLUB_WORD =
  /\b(A?FC|CF|SC|AC|AS|SV|FK|SK|CD|UD|Vf[BL]|United|Utd|City|Town|Rovers|Wanderers|Athletic|Albion|Real|Atl[eé]tico|Sporting|Club|Olympique|Borussia|D[iy]namo|Republic)\b/;

/** In a list of clubs about every third name has such a word, and in a list of people none. */
const CLUB_WORD_SHARE = 0.15;

/** Whether each needed field has a column. */
export function missingNeeds(schema: Schema, has: (field: string) => boolean): (readonly string[])[] {
  const standIns: Record<string, boolean | undefined> = {
    player_name: has('last_name') || has('player_nickname'),
    match_date: has('match_year') && has('match_month') && has('match_day'),
    home_team_name: has('fixture'),
    away_team_name: has('fixture'),
  };
  return schema.needed.filter((fields) => !fields.some((field) => has(field) || standIns[field] === true));
}

function hasOwnId(columns: readonly Column[], type: string): boolean {
  return providerColumns(columns, type).length > 0 || typedIdColumn(columns, type) !== undefined;
}

/** For a table with a bare name, or none: how much speaks for players (above zero) or for teams (below). */
function leanToPlayers(columns: readonly Column[], asPlayers: Assignment, { titles }: TypeHints): number {
  const clues = (type: string) => columns.filter(({ key }) => CLUES[type]?.includes(key)).length;
  const titled = (type: string) => titles.flatMap(wordsOf).some((word) => LIST_NAMES[type]?.includes(word));
  const name = asPlayers.get('player_name');
  const teamId = providerColumns(columns, 'team')[0]?.column ?? asPlayers.get('team_id');
  const teamName = asPlayers.get('team_name');
  const isOwnId = teamId !== undefined && isUnique(teamId) && !firstOf(columns, ID);
  const signs: [boolean, number][] = [
    [asPlayers.has('birth_date') || asPlayers.has('birth_year'), 4],
    [asPlayers.has('jersey_number') && (asPlayers.get('jersey_number')?.key.length ?? 0) > 3, 2],
    [asPlayers.has('position'), 2],
    [asPlayers.get('nationality')?.key.startsWith('na') === true, 1],
    [name !== undefined && teamName !== undefined, 3],
    [name !== undefined && teamId !== undefined && !isOwnId, 3],
    [name === undefined && teamName !== undefined, -3],
    [isOwnId && (name === undefined || teamName === undefined), -3],
    [
      name !== undefined &&
        name.values.length > 0 &&
        shareOf(name, (value) => CLUB_WORD.test(value)) >= CLUB_WORD_SHARE,
      -4,
    ],
    [titled('player'), 2],
    [titled('team'), -2],
  ];
  return signs.reduce(
    (sum, [seen, weight]) => sum + (seen ? weight : 0),
    Math.min(2, clues('player')) - clues('team'),
  );
}

function builtInType(columns: readonly Column[], hints: TypeHints): string | undefined {
  const assign = (type: string): Assignment => {
    const schema = hints.schemas.find((known) => known.type === type);
    const provider = providerColumns(columns, type)[0]?.provider;
    return schema
      ? assignFields(columns, { schema, provider, rowCount: hints.rowCount })
      : new Map<string, Column>();
  };
  const [asPlayers, asMatches] = [assign('player'), assign('match')];
  const name = asPlayers.get('player_name');
  const sides = ['home', 'away'].filter(
    (side) => asMatches.has(`${side}_team_id`) || asMatches.has(`${side}_team_name`),
  );
  const hasSides = sides.length === 2 || asMatches.has('fixture');
  const namesPlayers =
    hasOwnId(columns, 'player') ||
    asPlayers.has('last_name') ||
    (name !== undefined && SUBJECTS.player?.some((word) => name.key.includes(word)) === true);

  if (hasSides && asMatches.has('match_date') && hints.wanted === 'match') return 'match';
  if (namesPlayers) return 'player';
  if (hasSides)
    return name &&
      (asPlayers.has('birth_date') || (asPlayers.has('jersey_number') && asPlayers.has('position')))
      ? 'player'
      : 'match';
  const speaksOfMatches =
    hasOwnId(columns, 'match') || sides.length > 0 || firstOf(columns, CLUES.match ?? []);
  if (!name && speaksOfMatches && (asMatches.has('match_date') || !asPlayers.has('team_name')))
    return 'match';
  const lean = leanToPlayers(columns, asPlayers, hints);
  if (lean === 0) return undefined;
  return lean > 0 ? 'player' : 'team';
}

/**
 * What a table lists, or undefined where nothing in it tells. This goes by all that the table holds and not by
 * which type it would satisfy: players without a name column are a fault to report, not a list of their teams.
 */
export function recogniseType(columns: readonly Column[], hints: TypeHints): Schema | undefined {
  const custom = hints.schemas.filter(({ type }) => !Object.hasOwn(SUBJECTS, type));
  const own = custom.find((schema) => {
    const assigned = assignFields(
      columns.filter(({ key }) => !BARE_NAMES.includes(key)),
      { schema, rowCount: hints.rowCount },
    );
    const isComplete = missingNeeds(schema, (field) => assigned.has(field)).length === 0;
    const isOnlyId =
      hasOwnId(columns, schema.type) &&
      !Object.keys(SUBJECTS).some((type) => providerColumns(columns, type).length > 0);
    const isWanted = schema.type === hints.wanted && !hasOwnId(columns, 'player');
    return (
      isOnlyId ||
      (isComplete &&
        (isWanted ||
          hasOwnId(columns, schema.type) ||
          (builtInType(columns, hints) !== 'match' &&
            !hasOwnId(columns, 'team') &&
            !hasOwnId(columns, 'player'))))
    );
  });
  if (own) return own;
  const type = builtInType(columns, hints);
  return hints.schemas.find((schema) => schema.type === type);
}
