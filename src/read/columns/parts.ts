import type { Field, Schema } from '../../model/schema.ts';

/** A column that is no field itself, but goes into one: a first name, or the year of a date. */
export interface Part extends Field {
  readonly gives: readonly string[];
}

export const NAME_PARTS: readonly Part[] = [
  { name: 'first_name', label: 'First name', kind: 'name', gives: ['player_name'] },
  { name: 'middle_name', label: 'Middle name', kind: 'name', gives: ['player_name'] },
  { name: 'last_name', label: 'Last name', kind: 'name', gives: ['player_name'] },
  { name: 'second_last_name', label: 'Second last name', kind: 'name', gives: ['player_name'] },
];

const PARTS: readonly Part[] = [
  ...NAME_PARTS,
  { name: 'birth_year', label: 'Year of birth', kind: 'integer', gives: ['birth_date'] },
  { name: 'birth_month', label: 'Month of birth', kind: 'text', gives: ['birth_date'] },
  { name: 'birth_day', label: 'Day of birth', kind: 'integer', gives: ['birth_date'] },
  { name: 'match_year', label: 'Year of the date', kind: 'integer', gives: ['match_date'] },
  { name: 'match_month', label: 'Month of the date', kind: 'text', gives: ['match_date'] },
  { name: 'match_day', label: 'Day of the date', kind: 'integer', gives: ['match_date'] },
  { name: 'score', label: 'Score, as 2-1', kind: 'text', gives: ['home_score', 'away_score'] },
  { name: 'fixture', label: 'Teams, as A v B', kind: 'name', gives: ['home_team_name', 'away_team_name'] },
];

/** Such as "2-1", "2:1 (1:0)" or, with a shoot-out around it, "(4) 1–1 (3)". */
export const SCORE = /^(?:\(\d+\)\s*)?(\d{1,2})\s*[-–—:x]\s*(\d{1,2})(?![\d:-])/;

export const VERSUS = /\s+(?:vs?\.?|[-–—x])\s+/i;

export function partsOf(schema: Schema): Part[] {
  return PARTS.filter(({ gives }) =>
    gives.every((name) => schema.fields.some((field) => field.name === name)),
  );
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
