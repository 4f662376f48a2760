/** Whether a column's values bear out what its header says. */
import type { Field, Schema } from '../../model/schema.ts';
import {
  type Column,
  fillOf,
  holds,
  isBorrowed,
  isInherited,
  isNumeric,
  isRowCount,
  shareOf,
} from './column.ts';
import { parseSide, SCORE, VERSUS } from './parts.ts';

export const mostly = (passes: (value: string) => boolean) => (column: Column) =>
  shareOf(column, passes) > 0.5;

/** "No." or "#" may only count the rows, and "Player no." may be an id. */
function holdsShirts(column: Column): boolean {
  if (!holds(column, 'integer')) return false;
  if (/^[n#]\S*$/i.test(column.header) && isRowCount(column)) return false;
  return shareOf(column, (value) => /\d{3}/.test(value.replace(/[.,].*/, ''))) <= 0.5;
}

/** Football Manager rates natural fitness as "Nat" and positioning as "Pos", from 1 to 20 or as a range. */
function holdsWords(column: Column): boolean {
  return holds(column, 'text') && mostly((value) => /\p{L}/u.test(value))(column);
}

/** For fields whose headers mean something else in other files: what the values must be like. */
const VALUE_TESTS: Readonly<Record<string, ((column: Column) => boolean) | undefined>> = {
  jersey_number: holdsShirts,
  nationality: holdsWords,
  other_nationality: holdsWords,
  // A number is a place in the table, except in fantasy football.
  position: (column) => holdsWords(column) || column.key === 'elementtype',
  // "Comp" is also composure, and completed passes.
  competition_id: (column) => holds(column, 'text') && (column.key !== 'comp' || holdsWords(column)),
  // "Match day" is a date in some sheets, "Fecha" a matchday in Argentina, and an "event" the match itself.
  matchday: (column) =>
    /(fecha|event)$/.test(column.key)
      ? column.values.length === 0 || isNumeric(column)
      : mostly((value) => !/^\d+[-/.]\d+[-/.]\d+/.test(value))(column),
  // "Time" may be minutes played, which would pass for years.
  match_date: (column) => holds(column, 'date') && mostly((value) => !/^\d{4}$/.test(value))(column),
  // Matches that are still to come have "-:-" or "vs".
  score: (column) =>
    column.values.some((value) => SCORE.test(value)) &&
    mostly((value) => SCORE.test(value) || !/\d/.test(value))(column),
  fixture: (column) => column.values.length > 0 && mostly((value) => VERSUS.test(value))(column),
  own_side: mostly((value) => parseSide(value) !== undefined),
};

/** What the records of a list have in common, and so may take from the object around them. */
const SHARED = /^(team_|match_(id|date)|matchday|competition_|season_|gender|country|age_group)/;

/** What the first of a player's spells or a match's legs may say for him or it, besides. */
const OF_AN_ITEM = /^(position|jersey_number|nationality|kick_off|home_|away_)/;

export function mayHold(column: Column, field: string, { type }: Schema): boolean {
  if (!isBorrowed(column)) return true;
  if (column.header.split('.0.').length > 2 && !/(home|away)/.test(field)) return false;
  if (field.startsWith(`${type}_`) && !field.endsWith('_date')) return false;
  return SHARED.test(field) || (!isInherited(column) && OF_AN_ITEM.test(field));
}

/** A schema's own header is believed whatever the values, so that their faults are told. */
export function bearsOut(column: Column, field: Field, schema: Schema): boolean {
  if (!mayHold(column, field.name, schema)) return false;
  const isDoubted = field.name === 'position' || field.unmerged;
  if (column.header === field.name && !isDoubted && schema.fields.includes(field)) return true;
  return VALUE_TESTS[field.name]?.(column) ?? holds(column, field.kind);
}

/** A column with a better header gives way once it has under this share of another's values. */
export const ENOUGH = { forNeededField: 0.9, forOtherField: 0.5 };

/** The first of these columns that is not much emptier than the fullest. */
export function firstFull(columns: readonly Column[], enough: number): Column | undefined {
  const own = columns.filter((column) => !isBorrowed(column) && column.values.length > 0);
  const most = Math.max(0, ...own.map(fillOf));
  return columns.find((column) => fillOf(column) >= most * enough);
}
