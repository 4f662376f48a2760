import type { Schema } from '../../model/schema.ts';
import type { ReadOptions } from '../../model/source.ts';
import { type Flaw, note, Refusal } from '../flaw.ts';
import type { Table } from '../table.ts';
import { columnByValues } from './by-values.ts';
import { type Column, columnsOf } from './column.ts';
import { type Assignment, assignFields } from './fields.ts';
import { ownProviderColumn, plainIdColumn, providerColumns } from './id-column.ts';
import { missingNeeds, recogniseType } from './object-type.ts';
import { targetsOf } from './parts.ts';

/** How a table's columns are to be read. */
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

/** So many headers are quoted when a column is missing. */
const HEADERS_SHOWN = 12;

export function schemaOf(type: string, schemas: readonly Schema[]): Schema {
  const schema = schemas.find((known) => known.type === type);
  if (schema) return schema;
  const types = schemas.map((known) => known.type).join(', ');
  throw new Refusal('not an object type', `Choose one of: ${types}.`, { value: type });
}

/** The analyst's corrections, with the header of each as the key that they gave. */
function correctionsOf(columns: readonly Column[], { columns: given = {} }: ReadOptions) {
  return Object.entries(given).map(([header, field]) => {
    const column =
      columns.find((known) => known.header === header) ??
      columns.find((known) => known.header.toLowerCase() === header.trim().toLowerCase());
    return { header, field, column };
  });
}

/** A corrected column speaks for the type as if it had the field's name for a header. */
function asCorrected(columns: readonly Column[], options: ReadOptions): Column[] {
  const corrections = correctionsOf(columns, options);
  return columns.map((column) => {
    const field = corrections.find((correction) => correction.column === column)?.field;
    if (!field || field === 'id') return column;
    return { ...column, header: field, words: field.split('_'), key: field.replaceAll('_', '') };
  });
}

function missingColumn(fields: readonly string[], schema: Schema, headers: readonly string[]): Flaw {
  const field = fields.at(-1) ?? '';
  const shown = headers.slice(0, HEADERS_SHOWN).map((header) => header.slice(0, 40));
  const among = shown.join(', ') + (headers.length > HEADERS_SHOWN ? ', …' : '');
  return {
    check: `no ${field.replaceAll('_', ' ')} column for ${schema.plural} among the headers (${among})`,
    mend: `Say which column holds it, or head that column ${fields.join(' or ')}.`,
    lost: 'file',
  };
}

function applyCorrections(columns: readonly Column[], schema: Schema, options: ReadOptions, flaws: Flaw[]) {
  const corrected: Assignment = new Map();
  const taken = new Set<number>();
  const choices = targetsOf(schema).map(({ name }) => name);
  for (const { header, field, column } of correctionsOf(columns, options)) {
    if (!column)
      flaws.push(
        note('no such column, so its correction was not used', 'Check its spelling.', { column: header }),
      );
    else if (field !== null && !choices.includes(field)) {
      const mend = `Choose one of: ${choices.join(', ')}.`;
      flaws.push(
        note(`not a field of ${schema.plural}, so the correction was not used`, mend, {
          column: header,
          value: field,
        }),
      );
    } else {
      taken.add(column.index);
      if (field !== null) corrected.set(field, column);
    }
  }
  return { corrected, open: columns.filter(({ index }) => !taken.has(index)) };
}

export function planTable(table: Table, { schemas, wanted, options, fileProvider }: PlanContext): Plan {
  const columns = columnsOf(table);
  const rowCount = table.rows.length;
  const told = options.type
    ? schemaOf(options.type, schemas)
    : recogniseType(asCorrected(columns, options), {
        schemas,
        wanted,
        rowCount,
        titles: [fileProvider, table.name],
      });
  // A bare list of names cannot be of matches, whatever was asked for.
  const assumed = [wanted === 'match' ? undefined : wanted, 'player'].map((type) =>
    schemas.find((known) => known.type === type),
  );
  const schema = told ?? assumed.find(Boolean) ?? schemaOf(schemas[0]?.type ?? '', schemas);

  const flaws: Flaw[] = [];
  const { corrected, open } = applyCorrections(columns, schema, options, flaws);
  const chosenId = corrected.get('id');
  const named = chosenId
    ? providerColumns([chosenId], schema.type)[0]
    : ownProviderColumn(open, schema, options.provider ?? fileProvider);
  const assigned = assignFields(
    open.filter((column) => column !== named?.column),
    { schema, rowCount, provider: named?.provider },
  );
  // Names put together by the analyst outrank a name column that was only guessed.
  if (corrected.has('first_name') || corrected.has('last_name')) assigned.delete('player_name');
  for (const [field, column] of corrected) assigned.set(field, column);
  const free = () =>
    open.filter(({ index }) => ![...assigned.values()].some((column) => column.index === index));

  const identity = [...schema.identity, 'last_name'].flatMap((field) => assigned.get(field) ?? []);
  const id =
    chosenId ??
    named?.column ??
    plainIdColumn(
      free(),
      schema,
      identity.filter((column) => column !== assigned.get('team_name') || schema.type === 'team'),
    );
  if (id) assigned.set('id', id);

  const lacking = missingNeeds(schema, (field) => assigned.has(field)).flat();
  for (const field of schema.fields.filter(
    ({ name }) => lacking.includes(name) || (name === 'birth_date' && !assigned.has(name)),
  )) {
    const column = columnByValues(free(), field);
    if (!column) continue;
    assigned.set(field.name, column);
    flaws.push(
      note(`taken for ${field.name} by its values`, 'Correct the column if that is wrong.', {
        column: column.header,
      }),
    );
  }
  const missing = missingNeeds(schema, (field) => assigned.has(field));
  flaws.push(
    ...missing.map((fields) => ({ ...missingColumn(fields, schema, table.headers), line: table.headerLine })),
  );
  if (!told && missing.length === 0 && schema.type !== wanted) {
    flaws.push(
      note(
        `nothing says what the rows are, so they were read as ${schema.plural}`,
        'Set the type if that is wrong.',
      ),
    );
  }
  if (named && !chosenId && providerColumns(open, schema.type).length > 1) {
    const mend = 'If this is a table of links, import it as a mapping; else check the id column.';
    flaws.push(
      note("several providers' ids stand side by side, and only this one was read", mend, {
        column: named.column.header,
      }),
    );
  }
  const fields = new Map([...assigned].map(([field, { index }]) => [field, index]));
  return {
    schema,
    isSure: told !== undefined,
    provider: options.provider ?? named?.provider ?? fileProvider,
    fields,
    flaws,
  };
}
