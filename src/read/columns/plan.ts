import type { Schema } from '../../model/schema.ts';
import type { ReadOptions } from '../../model/source.ts';
import { type Flaw, note, Refusal } from '../flaw.ts';
import type { Table } from '../table.ts';
import { type Assignment, unclaimed } from './assignment.ts';
import { assignByValues } from './by-values.ts';
import { type Column, columnsOf } from './column.ts';
import {
  applyCorrections,
  asCorrected,
  asField,
  type Correction,
  correctionsOf,
  namesOtherType,
} from './corrections.ts';
import { assignFields } from './fields.ts';
import { firstOf, ownProviderColumn, plainIdColumn, providerColumns } from './id-column.ts';
import { type Recognised, recogniseType } from './object-type.ts';
import { isLineUp, missingNeeds, partsOf } from './parts.ts';
import { withoutCommonPrefix } from './spellings.ts';
import { MATCH } from './words.ts';

/** How a table's rows are to be read. */
export interface Layout {
  readonly schema: Schema;
  /** For rows that do not name their own. */
  readonly provider: string;
  /** Field to column index. */
  readonly fields: ReadonlyMap<string, number>;
}

export interface Plan extends Layout {
  /** Whether the type was given or told by the table, and not merely assumed. */
  readonly isSure: boolean;
  /** Whether more than a sign or two told it. */
  readonly isFirm: boolean;
  /** A flaw that loses the file means that the plan cannot be followed. */
  readonly flaws: readonly Flaw[];
}

export interface PlanContext {
  readonly schemas: readonly Schema[];
  readonly wanted?: string;
  readonly options: ReadOptions;
  /** The provider by the file's name. */
  readonly fileProvider: string;
  /** What the table is called, if not by the names of its file and sheet. */
  readonly titles?: readonly string[];
}

/** When a column is missing, so many headers are quoted, each up to so many characters. */
const QUOTED = { headers: 12, length: 40 };

function schemaOf(type: string, schemas: readonly Schema[]): Schema {
  const schema = schemas.find((known) => known.type === type);
  if (schema) return schema;
  const types = schemas.map((known) => known.type).join(', ');
  throw new Refusal('not an object type', `Choose one of: ${types}.`, { value: type });
}

/** For a table that does not tell. A bare list of names cannot be of matches, whatever was asked for. */
function assumedSchema({ schemas, wanted }: PlanContext): Schema {
  const known = schemas.map(({ type }) => type);
  const choices = [wanted === 'match' ? undefined : wanted, 'player', ...known];
  return schemaOf(choices.find((type) => type && known.includes(type)) ?? '', schemas);
}

export function isUsable({ flaws }: Plan): boolean {
  return !flaws.some(({ lost }) => lost === 'file');
}

function hasNames(assigned: Assignment): boolean {
  return ['player_name', 'player_nickname', 'last_name'].some((field) => assigned.get(field)?.values.length);
}

/** The schema that the rows are held to: in a line-up without names, a shirt does for the name. */
function asListed(schema: Schema, assigned: Assignment): Schema {
  const isNameless =
    schema.type === 'player' && !hasNames(assigned) && isLineUp((field) => assigned.has(field));
  return isNameless ? { ...schema, needed: [['player_name', 'jersey_number']] } : schema;
}

function lacking(schema: Schema, assigned: Assignment, { team }: ReadOptions): (readonly string[])[] {
  return missingNeeds(
    asListed(schema, assigned),
    (field) => assigned.has(field) || (field === 'own_team' && team !== undefined),
  );
}

function missingColumns(
  { headers, headerLine }: Table,
  schema: Schema,
  assigned: Assignment,
  options: ReadOptions,
): Flaw[] {
  const missing = lacking(schema, assigned, options);
  if (missing.length > 0 && lacking(schema, assigned, { team: '' }).length === 0) {
    const mend = 'Name the team: on the file’s card, or with --team NAME.';
    return [
      {
        line: headerLine,
        check: 'one team’s list of matches, which does not say whose it is',
        mend,
        lost: 'file',
      },
    ];
  }
  const quoted = headers.slice(0, QUOTED.headers).map((header) => header.slice(0, QUOTED.length));
  const among = quoted.join(', ') + (headers.length > QUOTED.headers ? ', …' : '');
  return missing.map((fields) => ({
    line: headerLine,
    check: `no ${(fields.at(-1) ?? '').replaceAll('_', ' ')} column for ${schema.plural} among the headers (${among})`,
    mend: `Say which column holds it, or head that column ${fields.join(' or ')}.`,
    lost: 'file',
  }));
}

/** Each field's column as headers and values tell it, and the notes on those that only their values told. */
function guess(columns: readonly Column[], schema: Schema, title: string) {
  const named = ownProviderColumn(columns, schema, title);
  const others = columns.filter((column) => column !== named?.column);
  const assigned = assignFields(others, { schema, provider: named?.provider });
  const id = named?.column ?? plainIdColumn(unclaimed(columns, assigned), schema, assigned, title);
  if (id) assigned.set('id', id);
  const notes = assignByValues(columns, schema, assigned);
  const match = asListed(schema, assigned) !== schema && firstOf(unclaimed(columns, assigned), MATCH);
  if (match && !assigned.has('match_id')) assigned.set('match_id', match);
  return { assigned, named, notes };
}

/**
 * Lays the corrections over the guess, so that each changes its own column and the one that it displaces.
 * Other columns are looked at again only for a field without which the file could not be read.
 */
function correct(
  columns: readonly Column[],
  corrections: readonly Correction[],
  schema: Schema,
  context: PlanContext,
) {
  const { options, fileProvider } = context;
  const title = options.provider ?? fileProvider;
  const first = guess(columns, schema, title);
  const { corrected, settled, flaws } = applyCorrections(corrections, schema);
  const isKept = (field: string, { index }: Column) => {
    const own = [...settled].find((column) => column.index === index);
    // A column that is confirmed as what it was keeps its second field too.
    return (
      !own ||
      [...corrected].some(
        ([given, column]) => column === own && given !== field && first.assigned.get(given)?.index === index,
      )
    );
  };
  const assigned: Assignment = new Map(
    [...first.assigned].filter(([field, column]) => isKept(field, column)),
  );
  // Names put together by the analyst outrank a name column that was only guessed.
  if (corrected.has('last_name') || (corrected.has('first_name') && assigned.has('last_name')))
    assigned.delete('player_name');
  for (const [field, column] of corrected) assigned.set(field, column);
  const { notes } = first;

  const missing = corrections.length > 0 ? lacking(schema, assigned, options).flat() : [];
  // Where the id is turned down, or can be told only now that the names are known, the next best serves.
  if (
    !assigned.has('id') &&
    (first.assigned.has('id') || lacking(schema, first.assigned, options).length > 0) &&
    corrections.length > 0
  )
    missing.push('id');
  if (missing.length > 0) {
    const free = unclaimed(columns, assigned).filter((column) => !settled.has(column));
    const kept = [...assigned].map(([field, column]) => asField(column, field));
    const second = guess([...kept, ...free], schema, title);
    const parts = partsOf(schema).filter(({ gives }) => gives.some((field) => missing.includes(field)));
    for (const field of [...missing, ...parts.map(({ name }) => name)]) {
      const column = free.find(({ index }) => index === second.assigned.get(field)?.index);
      if (!column || assigned.has(field)) continue;
      assigned.set(field, column);
      notes.push(
        note(
          `taken for ${field}, for which the corrections leave no other column`,
          'Correct the column if that is wrong.',
          { column: column.header },
        ),
      );
    }
  }
  const isGuessed = ({ column: header }: Flaw) =>
    [...assigned].some(([field, column]) => column.header === header && !corrected.has(field));
  const id = assigned.get('id');
  const named =
    id &&
    (id.index === first.assigned.get('id')?.index && !corrected.has('id')
      ? first.named
      : providerColumns([id], schema.type)[0]);
  return {
    assigned,
    named,
    isIdChosen: corrected.has('id'),
    flaws: [...flaws, ...notes.filter(isGuessed)],
  };
}

function planAs(
  told: Recognised | undefined,
  table: Table,
  columns: readonly Column[],
  context: PlanContext,
): Plan {
  const { wanted, options, fileProvider } = context;
  const schema = told?.schema ?? assumedSchema(context);
  const { assigned, named, isIdChosen, flaws } = correct(
    columns,
    correctionsOf(columns, options),
    schema,
    context,
  );
  const missing = missingColumns(table, schema, assigned, options);
  const doubts: [applies: boolean, check: string, mend: string][] = [
    [
      !told && schema.type !== wanted,
      `nothing says what the rows are, so they were read as ${schema.plural}`,
      'Set the type if that is wrong.',
    ],
    [
      !assigned.has('id'),
      'no id column, so ids were made from each row’s fields',
      'If a column holds ids, say which.',
    ],
    [
      named !== undefined && providerColumns(columns, schema.type).length > 1 && !isIdChosen,
      `several providers’ ids stand side by side, and only ${named?.column.header ?? ''} was read`,
      'If this is a table of links, import it as a mapping; else check the id column.',
    ],
  ];
  const notes = doubts.filter(([applies]) => applies).map(([, check, mend]) => note(check, mend));
  return {
    schema: asListed(schema, assigned),
    provider: options.provider ?? named?.provider ?? fileProvider,
    fields: new Map([...assigned].map(([field, { index }]) => [field, index])),
    isSure: told !== undefined,
    isFirm: told?.isFirm ?? false,
    flaws: [...flaws, ...(missing.length > 0 ? missing : notes)],
  };
}

/**
 * Recognises a table's type, provider and columns, around whatever the analyst has corrected. A correction has a say
 * in the type only where it names what another type needs, or where a type that was a guess can then not be read.
 */
export function planTable(table: Table, context: PlanContext): Plan {
  const { schemas, wanted, options, fileProvider } = context;
  const columns = withoutCommonPrefix(columnsOf(table), schemas, fileProvider);
  if (options.type)
    return planAs({ schema: schemaOf(options.type, schemas), isFirm: true }, table, columns, context);
  const hints = { schemas, wanted, titles: context.titles ?? [fileProvider, table.name] };
  const plan = planAs(recogniseType(columns, hints), table, columns, context);
  const corrections = correctionsOf(columns, options);
  if (corrections.length === 0) return plan;

  const told = recogniseType(asCorrected(columns, corrections), hints);
  const isOpen =
    told?.schema.type === plan.schema.type ||
    namesOtherType(corrections, plan.schema, schemas) ||
    (!plan.isFirm && !isUsable(plan)) ||
    !isUsable(planTable(table, { ...context, options: { ...options, columns: undefined } }));
  return isOpen ? planAs(told, table, columns, context) : plan;
}
