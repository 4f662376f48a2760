import { compareText } from '../model/order.ts';
import type { ColumnReport, FileReport, ReadOptions } from '../model/source.ts';
import type { PlanContext } from './columns/guess.ts';
import { targetsOf } from './columns/parts.ts';
import { headerFor, isReadable, planTable, type Sheet } from './columns/plan.ts';
import { doubtAbout } from './reports/doubt.ts';
import {
  type FileName,
  type FileReading,
  lostFile,
  NO_USABLE_ROW,
  reportOf,
} from './reports/file-reading.ts';
import { fileFlaw, type Flaw, note, Refusal } from './flaw.ts';
import { withLinesSplit } from './formats/delimited.ts';
import type { Content } from './formats/open.ts';
import { withPackedCells } from './formats/packed-cells.ts';
import { chooseLists, listNamed } from './sheets/lists.ts';
import { Log } from './rows/log.ts';
import { recordsOf } from './records/records.ts';
import { withClubsSplit } from './records/two-clubs.ts';
import { ALL_SHEETS, chooseSheet } from './sheets/sheets.ts';
import type { SourceTable } from './tables/table.ts';

const SAMPLES_SHOWN = 3;

/** Samples are looked for in so many rows, and cut to so many characters. */
const SAMPLE_REACH = 100;

/** What is known of a file before any of its sheets is read. */
type Opened = Pick<FileReport, 'format' | 'conventions' | 'sheets'>;

function columnReports({ table, fields }: Sheet): ColumnReport[] {
  // A column that gives two fields is shown with the first.
  const fieldAt = new Map([...fields].map(([field, index]) => [index, field] as const).reverse());
  return table.headers.map((header, index) => {
    const distinct = new Set(
      table.rows.column(index, SAMPLE_REACH).map((cell) => cell.trim().slice(0, SAMPLE_REACH)),
    );
    return {
      header,
      field: fieldAt.get(index) ?? null,
      samples: [...distinct].filter(Boolean).slice(0, SAMPLES_SHOWN),
    };
  });
}

function readRows(file: string, sheet: Sheet, options: ReadOptions) {
  const log = new Log();
  const read = recordsOf(file, sheet, options, log);
  const teamColumn = headerFor(sheet, 'team_name');
  const hasClubs = teamColumn !== undefined && sheet.schema.teamRoles?.includes('team');
  const records = hasClubs ? withClubsSplit(read, teamColumn, log) : read.records;
  return { ...read, records, flaws: log.flaws, repairs: log.repairs };
}

/** Adds a list of another type. Its columns are named with the list, since the report's own are the main one's. */
function withFurther(main: FileReading, sheet: Sheet, options: ReadOptions): FileReading {
  const { report, records, setAside } = main;
  const { table, schema } = sheet;
  const { file } = report;
  const read = readRows(file, sheet, options);
  if (read.records.length === 0) return main;
  const inList = (column = '') => [table.name, column].filter(Boolean).join('.');
  return {
    report: {
      ...report,
      providers: [...new Set([...report.providers, ...read.providers])].sort(compareText),
      counts: { ...report.counts, [schema.type]: read.records.length },
      rowsRead: report.rowsRead + table.rows.length,
      rowsSetAside: report.rowsSetAside + read.setAside.length,
      repairs: [
        ...report.repairs,
        ...read.repairs.map((repair) => ({ ...repair, column: inList(repair.column) })),
      ],
      problems: [
        ...report.problems,
        ...read.flaws.map((flaw) => ({ file, ...flaw, column: inList(flaw.column) })),
      ],
    },
    records: new Map([...records, [schema.type, read.records]]),
    setAside,
  };
}

function readSheet(
  name: FileName,
  sheet: Sheet,
  opened: Opened,
  notes: readonly Flaw[],
  options: ReadOptions,
): FileReading {
  const { table, schema } = sheet;
  const { type } = schema;
  const unparsed = notes.filter(({ lost }) => lost === 'row').length;
  const recognised = {
    ...opened,
    providers: [sheet.provider],
    rowsRead: table.rows.length + unparsed,
    conventions: {
      ...opened.conventions,
      type,
      ...(table.name && { sheet: options.sheet ?? table.name }),
      ...(options.timeZone && { timeZone: options.timeZone }),
      ...(options.team && { team: options.team }),
    },
    columns: columnReports(sheet),
    fieldChoices: targetsOf(schema).map(({ name: field, label }) => ({ field, label })),
  };
  const flaws = [...notes, ...sheet.flaws];
  if (!isReadable(sheet)) return lostFile(name, flaws, { ...recognised, rowsSetAside: recognised.rowsRead });

  const read = readRows(name.file, sheet, options);
  const { records, providers, setAside, dateOrder, repairs } = read;
  const isLost = records.length === 0 && setAside.length > 0;
  const doubt = doubtAbout(sheet, setAside, read.flaws, options);
  if (isLost) flaws.unshift(doubt?.correction ? { ...NO_USABLE_ROW, mend: doubt.mend } : NO_USABLE_ROW);
  if (table.rows.length === 0)
    flaws.push(note('the file has headers but no rows', 'Check that the export is complete.'));
  const known = {
    ...recognised,
    providers,
    counts: isLost ? {} : { [type]: records.length },
    rowsSetAside: setAside.length + unparsed,
    conventions: { ...recognised.conventions, ...(dateOrder && { dateOrder }) },
    repairs,
    ...(doubt && !isLost && { doubt: { file: name.file, ...doubt } }),
  };
  const report = reportOf(name, known, [...flaws, ...read.flaws]);
  return { report, records: new Map(isLost ? [] : [[type, records]]), setAside };
}

function choose(tables: readonly SourceTable[], context: PlanContext, isOneAnswer = false) {
  const { sheet } = context.options;
  if (sheet === undefined || sheet === ALL_SHEETS || tables.every(({ name }) => name === '')) {
    const lists = isOneAnswer && tables.length > 1 ? chooseLists(tables, context) : undefined;
    return lists ?? chooseSheet(tables, context);
  }
  const table = isOneAnswer ? listNamed(sheet, tables) : tables.find(({ name }) => name === sheet);
  return table && chooseSheet([table], context);
}

/** Reads a file of tables: chooses the sheets, recognises their columns, and gathers their rows into records. */
export function readTableFile(name: FileName, content: Content, context: PlanContext): FileReading[] {
  const { options } = context;
  const { format, conventions = {}, notes = [] } = content;
  const tables = content.tables().map(withLinesSplit).map(withPackedCells);
  if (tables.length === 0)
    throw new Refusal('the file holds no table or list of records', 'Export it again, with its data.');
  const names = tables.map((table) => table.name).filter(Boolean);
  const opened = { format, conventions, sheets: tables.length > 1 ? [...names, ALL_SHEETS] : names };

  const all = options.sheet === ALL_SHEETS ? tables.filter(({ placement }) => !placement) : [];
  const usable = all.map((table) => planTable(table, context)).filter(isReadable);
  if (usable.length > 1) {
    return usable.map((sheet) => {
      const file = sheet.table.name ? `${name.file}/${sheet.table.name}` : name.file;
      return readSheet({ ...name, file }, sheet, opened, sheet === usable[0] ? notes : [], options);
    });
  }
  const choice = choose(tables, context, content.isOneAnswer);
  if (!choice) {
    const flaw = fileFlaw('no such sheet', `Choose one of: ${names.join(', ')}.`, { value: options.sheet });
    return [lostFile(name, [flaw], opened)];
  }
  const main = readSheet(name, choice.main, opened, [...notes, ...choice.notes], options);
  if (main.records.size === 0) return [main];
  return [choice.further.reduce((reading, sheet) => withFurther(reading, sheet, options), main)];
}
