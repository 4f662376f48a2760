import type { Field, Schema } from '../../model/schema.ts';
import { keyOfHeader } from './header-key.ts';
import { AWAY, HOME } from './words.ts';

/** A column that is no field itself, but goes into one: a first name, or the year of a date. */
export interface Part extends Field {
  readonly gives: readonly string[];
  /** Other parts without which it says nothing. */
  readonly needs?: readonly string[];
  /** Whether it is too little to stand in for the whole. */
  readonly isMinor?: boolean;
  /** Whether it is a second value beside the whole's own. */
  readonly isFurther?: boolean;
}

const NAME = { kind: 'name', gives: ['player_name'] } as const;
const BIRTH = { gives: ['birth_date'], needs: ['birth_year', 'birth_month', 'birth_day'] };
const DATE = { gives: ['match_date'], needs: ['match_year', 'match_month', 'match_day'] };
const TEAMS = ['home_team_name', 'away_team_name'];
const ONE_SIDE = { gives: TEAMS, needs: ['opponent', 'own_side'] };
const ONE_SCORE = { ...ONE_SIDE, kind: 'text', gives: ['home_score', 'away_score'] } as const;
const OTHER_TEAM = { gives: ['team_id', 'team_name'], isMinor: true, isFurther: true };

export const NAME_PARTS: readonly Part[] = [
  { name: 'first_name', label: 'First name', ...NAME, isMinor: true },
  { name: 'middle_name', label: 'Middle name', ...NAME, isMinor: true },
  { name: 'last_name', label: 'Last name', ...NAME },
  { name: 'second_last_name', label: 'Second last name', ...NAME, isMinor: true },
];

const PARTS: readonly Part[] = [
  ...NAME_PARTS,
  { name: 'birth_year', label: 'Year of birth', kind: 'integer', gives: BIRTH.gives },
  { name: 'birth_month', label: 'Month of birth', kind: 'text', ...BIRTH },
  { name: 'birth_day', label: 'Day of birth', kind: 'integer', ...BIRTH },
  { name: 'match_year', label: 'Year of the date', kind: 'integer', ...DATE },
  { name: 'match_month', label: 'Month of the date', kind: 'text', ...DATE },
  { name: 'match_day', label: 'Day of the date', kind: 'integer', ...DATE },
  { name: 'score', label: 'Score, as 2-1', kind: 'text', gives: ['home_score', 'away_score'] },
  { name: 'fixture', label: 'Teams, as A v B', kind: 'name', gives: TEAMS },
  { name: 'own_team', label: 'Team, in its own list of matches', kind: 'name', ...ONE_SIDE },
  { name: 'opponent', label: 'Opponent', kind: 'name', ...ONE_SIDE, isMinor: true },
  { name: 'own_side', label: 'Home or away', kind: 'text', ...ONE_SIDE, isMinor: true },
  { name: 'own_score', label: 'Goals for', ...ONE_SCORE },
  { name: 'opponent_score', label: 'Goals against', ...ONE_SCORE },
  { name: 'other_team_id', label: 'Second team id', kind: 'id', ...OTHER_TEAM },
  { name: 'other_team_name', label: 'Second team', kind: 'name', ...OTHER_TEAM },
  {
    name: 'other_nationality',
    label: 'Second nationality',
    kind: 'text',
    gives: ['nationality'],
    isMinor: true,
    isFurther: true,
  },
];

/** Such as "2-1", "2:1 (1:0)" or, with a shoot-out around it, "(4) 1–1 (3)". */
export const SCORE = /^(?:\(\d+\)\s*)?(\d{1,2})\s*[-–—:x]\s*(\d{1,2})(?![\d:-])/;

export const VERSUS = /\s+(?:vs?\.?|[-–—x])\s+/i;

/** Where a team played. On neutral ground the team that is named first counts as at home. */
export function parseSide(text: string): 'home' | 'away' | undefined {
  const word = keyOfHeader(text);
  if ([...HOME, 'true', 'neutral', 'n'].includes(word)) return 'home';
  return [...AWAY, 'false'].includes(word) ? 'away' : undefined;
}

export function partsOf(schema: Schema): Part[] {
  return PARTS.filter(({ gives }) =>
    gives.every((name) => schema.fields.some((field) => field.name === name)),
  );
}

/** The names of these fields, followed by those of the parts that go into any of them. */
export function withParts(schema: Schema, fields: readonly string[]): string[] {
  const parts = partsOf(schema).filter(({ gives }) => gives.some((field) => fields.includes(field)));
  return [...fields, ...parts.map(({ name }) => name)];
}

/** All that a column can be mapped to. */
export function targetsOf(schema: Schema): Field[] {
  return [
    { name: 'id', label: 'Id', kind: 'id' },
    ...schema.fields,
    ...partsOf(schema),
    { name: 'provider', label: 'Provider', kind: 'text' },
  ];
}

/** A line-up needs no names: an id, a team and a shirt say who it is. */
export function isLineUp(has: (field: string) => boolean): boolean {
  return has('id') && has('jersey_number') && (has('team_id') || has('team_name'));
}

/** The groups of needed fields for which there is neither a column nor parts to stand in. */
export function missingNeeds(schema: Schema, has: (field: string) => boolean): (readonly string[])[] {
  const standIns = partsOf(schema).filter(
    ({ name, needs = [], isMinor }) => !isMinor && [name, ...needs].every(has),
  );
  const given = new Set(standIns.flatMap(({ gives }) => gives));
  if (has('player_nickname')) given.add('player_name');
  return schema.needed.filter((fields) => !fields.some((field) => has(field) || given.has(field)));
}
