import { memoise } from '../../model/collections.ts';
import type { Schema } from '../../model/schema.ts';
import type { ReadOptions } from '../../model/source.ts';
import { fileFlaw, type Flaw, note, Refusal } from '../flaw.ts';
import type { SourceTable } from '../tables/table.ts';
import type { Assignment } from './assignment.ts';
import { columnsOf } from './column.ts';
import { asCorrected, correct, correctionsOf, namesOtherType } from './corrections.ts';
import { asListed, guess, lacking, type PlanContext } from './guess.ts';
import { providerColumns } from './id-column.ts';
import { type RecognisedType, recogniseType } from './object-type.ts';
import { withoutCommonPrefix } from './spellings.ts';

/** A table, and how its rows are to be read. */
export interface Layout {
  readonly table: SourceTable;
  readonly schema: Schema;
  /** For rows that do not name their own. */
  readonly provider: string;
  /** Field to column index. */
  readonly fields: ReadonlyMap<string, number>;
}

export interface Sheet extends Layout {
  /** Whether the type was given or told by the table, and not merely assumed. */
  readonly isSure: boolean;
  /** Whether more than a sign or two told it. */
  readonly isFirm: boolean;
  /** A flaw that loses the file means that the sheet cannot be read. */
  readonly flaws: readonly Flaw[];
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
function assumedType({ schemas, wanted }: PlanContext): string {
  const known = schemas.map(({ type }) => type);
  const choices = [wanted === 'match' ? undefined : wanted, 'player', ...known];
  return choices.find((type) => type && known.includes(type)) ?? '';
}

/** Undefined where the field has no column. */
export function headerFor({ table, fields }: Layout, field: string): string | undefined {
  return table.headers[fields.get(field) ?? -1];
}

export function isReadable({ flaws }: Sheet): boolean {
  return !flaws.some(({ lost }) => lost === 'file');
}

function missingColumns(
  { headers, headerLine: line }: SourceTable,
  schema: Schema,
  assigned: Assignment,
  options: ReadOptions,
): Flaw[] {
  const missing = lacking(schema, assigned, options);
  if (missing.length > 0 && lacking(schema, assigned, { team: '' }).length === 0) {
    const mend = 'Name the team: on the file’s card, or with --team NAME.';
    return [fileFlaw('one team’s list of matches, which does not say whose it is', mend, { line })];
  }
  const quoted = headers.slice(0, QUOTED.headers).map((header) => header.slice(0, QUOTED.length));
  const among = quoted.join(', ') + (headers.length > QUOTED.headers ? ', …' : '');
  return missing.map((fields) => {
    const field = (fields.at(-1) ?? '').replaceAll('_', ' ');
    const check = `no ${field} column for ${schema.plural} among the headers (${among})`;
    return fileFlaw(check, `Say which column holds it, or head that column ${fields.join(' or ')}.`, {
      line,
    });
  });
}

/**
 * Recognises a table's type, provider and columns, around whatever the analyst has corrected. A correction has a say
 * in the type only where it names what another type needs, or where a type that was a guess can then not be read.
 */
export function planTable(table: SourceTable, context: PlanContext): Sheet {
  const { schemas, wanted, options, fileProvider } = context;
  const columns = withoutCommonPrefix(columnsOf(table), schemas, fileProvider);
  const corrections = correctionsOf(columns, options);
  const guessAs = memoise((schema: Schema) => guess(columns, schema, context));

  function planAs(told: RecognisedType | undefined): Sheet {
    const schema = schemaOf(told?.type ?? assumedType(context), schemas);
    const { assigned, named, flaws } =
      corrections.length > 0
        ? correct(guessAs(schema), corrections, columns, schema, context)
        : guessAs(schema);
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
        named !== undefined &&
          providerColumns(columns, schema.type).length > 1 &&
          !corrections.some(({ field }) => field === 'id'),
        `several providers’ ids stand side by side, and only ${named?.column.header ?? ''} was read`,
        'If this is a table of links, import it as a mapping; else check the id column.',
      ],
    ];
    const notes = doubts.filter(([applies]) => applies).map(([, check, mend]) => note(check, mend));
    return {
      table,
      schema: asListed(schema, assigned),
      provider: options.provider ?? named?.provider ?? fileProvider,
      fields: new Map([...assigned].map(([field, { index }]) => [field, index])),
      isSure: told !== undefined,
      isFirm: told?.isFirm ?? false,
      flaws: [...flaws, ...(missing.length > 0 ? missing : notes)],
    };
  }

  if (options.type) return planAs({ type: options.type, isFirm: true });
  const hints = { ...context, titles: context.titles ?? [fileProvider, table.name] };
  const uncorrected = recogniseType(columns, hints);
  if (corrections.length === 0) return planAs(uncorrected);

  const schema = schemaOf(uncorrected?.type ?? assumedType(context), schemas);
  const corrected = recogniseType(asCorrected(columns, corrections), hints);
  const isOpen =
    corrected?.type === schema.type ||
    namesOtherType(corrections, schema, schemas) ||
    lacking(schema, guessAs(schema).assigned, options).length > 0;
  if (isOpen) return planAs(corrected);
  const sheet = planAs(uncorrected);
  return sheet.isFirm || isReadable(sheet) ? sheet : planAs(corrected);
}
