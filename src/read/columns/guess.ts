/** Each field's column, as headers and values tell it. */
import type { Schema } from '../../model/schema.ts';
import type { ReadOptions } from '../../model/source.ts';
import type { Flaw } from '../flaw.ts';
import { type Assignment, unclaimed } from './assignment.ts';
import { assignByValues } from './by-values.ts';
import type { Column } from './column.ts';
import { assignFields } from './fields.ts';
import { firstOf, ownProviderColumn, plainIdColumn, type ProviderColumn } from './id-column.ts';
import { isLineUp, missingNeeds } from './parts.ts';
import { MATCH } from './words.ts';

export interface PlanContext {
  readonly schemas: readonly Schema[];
  /** The type that was asked for, which only settles what the table leaves open. */
  readonly wanted?: string;
  readonly options: ReadOptions;
  /** The provider by the file's name. */
  readonly fileProvider: string;
  /** What the table is called, if not by the names of its file and sheet. */
  readonly titles?: readonly string[];
}

export interface Guess {
  readonly assigned: Assignment;
  /** The id column, where it names the provider. */
  readonly named: ProviderColumn | undefined;
  readonly flaws: readonly Flaw[];
}

function isNamelessLineUp({ type }: Schema, assigned: Assignment): boolean {
  const hasNames = ['player_name', 'player_nickname', 'last_name'].some(
    (field) => assigned.get(field)?.values.length,
  );
  return type === 'player' && !hasNames && isLineUp((field) => assigned.has(field));
}

/** The schema that the rows are held to: in a line-up without names, a shirt does for the name. */
export function asListed(schema: Schema, assigned: Assignment): Schema {
  return isNamelessLineUp(schema, assigned)
    ? { ...schema, needed: [['player_name', 'jersey_number']] }
    : schema;
}

/** The groups of needed fields that nothing gives. */
export function lacking(schema: Schema, assigned: Assignment, { team }: ReadOptions): (readonly string[])[] {
  return missingNeeds(
    asListed(schema, assigned),
    (field) => assigned.has(field) || (field === 'own_team' && team !== undefined),
  );
}

export function guess(columns: readonly Column[], schema: Schema, context: PlanContext): Guess {
  const { options, fileProvider } = context;
  const named = ownProviderColumn(columns, schema, [options.provider ?? fileProvider, fileProvider]);
  const others = columns.filter((column) => column !== named?.column);
  const assigned = assignFields(others, schema, named?.provider);
  const id = named?.column ?? plainIdColumn(unclaimed(columns, assigned), schema, assigned, fileProvider);
  if (id) assigned.set('id', id);
  const flaws = assignByValues(columns, schema, assigned);
  // Elsewhere a column "Game" counts the games played.
  const match = isNamelessLineUp(schema, assigned) && firstOf(unclaimed(columns, assigned), MATCH);
  if (match && !assigned.has('match_id')) assigned.set('match_id', match);
  return { assigned, named, flaws };
}
