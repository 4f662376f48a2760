import type { Schema } from '../../model/schema.ts';
import type { ReadOptions } from '../../model/source.ts';
import { type Flaw, note, Refusal } from '../flaw.ts';
import type { Table } from '../table.ts';
import { assignByValues } from './by-values.ts';
import { columnsOf } from './column.ts';
import { applyCorrections, asCorrected, correctionsOf } from './corrections.ts';
import { type Assignment, assignFields, unclaimed } from './fields.ts';
import { ownProviderColumn, plainIdColumn, providerColumns } from './id-column.ts';
import { recogniseType } from './object-type.ts';
import { missingNeeds } from './parts.ts';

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
  /** A flaw that loses the file means that the plan cannot be followed. */
  readonly flaws: readonly Flaw[];
}

export interface PlanContext {
  readonly schemas: readonly Schema[];
  readonly wanted?: string;
  readonly options: ReadOptions;
  /** The provider by the file's name. */
  readonly fileProvider: string;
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

function missingColumns({ headers, headerLine }: Table, schema: Schema, assigned: Assignment): Flaw[] {
  const quoted = headers.slice(0, QUOTED.headers).map((header) => header.slice(0, QUOTED.length));
  const among = quoted.join(', ') + (headers.length > QUOTED.headers ? ', …' : '');
  return missingNeeds(schema, (field) => assigned.has(field)).map((fields) => ({
    line: headerLine,
    check: `no ${(fields.at(-1) ?? '').replaceAll('_', ' ')} column for ${schema.plural} among the headers (${among})`,
    mend: `Say which column holds it, or head that column ${fields.join(' or ')}.`,
    lost: 'file',
  }));
}

/** Recognises a table's type, provider and columns, around whatever the analyst has corrected. */
export function planTable(table: Table, context: PlanContext): Plan {
  const { schemas, wanted, options, fileProvider } = context;
  const columns = columnsOf(table);
  const corrections = correctionsOf(columns, options);
  const told = options.type
    ? schemaOf(options.type, schemas)
    : recogniseType(asCorrected(columns, corrections), {
        schemas,
        wanted,
        titles: [fileProvider, table.name],
      });
  const schema = told ?? assumedSchema(context);

  const { corrected, settled, flaws } = applyCorrections(corrections, schema);
  const open = columns.filter((column) => !settled.has(column));
  const chosenId = corrected.get('id');
  const named = chosenId
    ? providerColumns([chosenId], schema.type)[0]
    : ownProviderColumn(open, schema, options.provider ?? fileProvider);
  const assigned = assignFields(
    open.filter((column) => column !== named?.column),
    { schema, provider: named?.provider },
  );
  // Names put together by the analyst outrank a name column that was only guessed.
  if (corrected.has('first_name') || corrected.has('last_name')) assigned.delete('player_name');
  for (const [field, column] of corrected) assigned.set(field, column);
  const id = chosenId ?? named?.column ?? plainIdColumn(unclaimed(open, assigned), schema, assigned);
  if (id) assigned.set('id', id);
  flaws.push(...assignByValues(open, schema, assigned));

  const missing = missingColumns(table, schema, assigned);
  const doubts: [applies: boolean, check: string, mend: string][] = [
    [
      !told && schema.type !== wanted,
      `nothing says what the rows are, so they were read as ${schema.plural}`,
      'Set the type if that is wrong.',
    ],
    [!id, 'no id column, so ids were made from each row’s fields', 'If a column holds ids, say which.'],
    [
      named !== undefined && providerColumns(open, schema.type).length > 1 && !chosenId,
      `several providers’ ids stand side by side, and only ${id?.header ?? ''} was read`,
      'If this is a table of links, import it as a mapping; else check the id column.',
    ],
  ];
  const notes = doubts.filter(([applies]) => applies).map(([, check, mend]) => note(check, mend));
  return {
    schema,
    provider: options.provider ?? named?.provider ?? fileProvider,
    fields: new Map([...assigned].map(([field, { index }]) => [field, index])),
    isSure: told !== undefined,
    flaws: [...flaws, ...(missing.length > 0 ? missing : notes)],
  };
}
