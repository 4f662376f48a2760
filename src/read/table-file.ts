import type { ColumnReport, FileReport, ReadOptions } from '../model/source.ts';
import { targetsOf } from './columns/parts.ts';
import { type PlanContext, planTable } from './columns/plan.ts';
import { type FileName, type FileReading, lostFile, NO_USABLE_ROW, reportOf } from './file-reading.ts';
import { type Flaw, note, Refusal } from './flaw.ts';
import { withLinesSplit } from './formats/delimited.ts';
import type { Content } from './formats/open.ts';
import { withPackedCells } from './formats/packed-cells.ts';
import { Log } from './rows/log.ts';
import { recordsOf } from './rows/records.ts';
import { splitClubs } from './rows/two-clubs.ts';
import { ALL_SHEETS, bestOf, isUsable, type Sheet, unreadSheets } from './sheets.ts';
import { checkCellLengths } from './table.ts';

const SAMPLES_SHOWN = 3;

/** Samples are looked for in so many rows, and cut to so many characters. */
const SAMPLE_REACH = 100;

/** What is known of a file before any of its sheets is read. */
type Opened = Pick<FileReport, 'format' | 'conventions' | 'sheets'>;

function columnReports({ table, plan }: Sheet): ColumnReport[] {
  const fieldAt = new Map([...plan.fields].map(([field, index]) => [index, field]));
  const top = table.rows.slice(0, SAMPLE_REACH);
  return table.headers.map((header, index) => {
    const distinct = new Set(top.map((row) => row[index]?.trim().slice(0, SAMPLE_REACH) ?? ''));
    return {
      header,
      field: fieldAt.get(index) ?? null,
      samples: [...distinct].filter(Boolean).slice(0, SAMPLES_SHOWN),
    };
  });
}

function readSheet(
  name: FileName,
  sheet: Sheet,
  opened: Opened,
  notes: readonly Flaw[],
  options: ReadOptions,
): FileReading {
  const { table, plan } = sheet;
  checkCellLengths(table);
  const { type, teamRoles } = plan.schema;
  const unparsed = notes.filter(({ lost }) => lost === 'row').length;
  const recognised = {
    ...opened,
    providers: [plan.provider],
    rowsRead: table.rows.length + unparsed,
    conventions: {
      ...opened.conventions,
      type,
      ...(table.name && { sheet: options.sheet ?? table.name }),
      ...(options.timeZone && { timeZone: options.timeZone }),
    },
    columns: columnReports(sheet),
    fieldChoices: targetsOf(plan.schema).map(({ name: field, label }) => ({ field, label })),
  };
  const flaws = [...notes, ...plan.flaws];
  if (!isUsable(sheet)) return lostFile(name, flaws, { ...recognised, rowsSetAside: recognised.rowsRead });

  const log = new Log();
  const read = recordsOf(name.file, table, plan, options, log);
  const { records, providers, setAside, dateOrder } = read;
  const teamColumn = table.headers[plan.fields.get('team_name') ?? -1];
  if (teamColumn !== undefined && teamRoles?.includes('team')) splitClubs(read, teamColumn, log);
  const isLost = records.length === 0 && setAside.length > 0;
  if (isLost) flaws.unshift(NO_USABLE_ROW);
  if (table.rows.length === 0)
    flaws.push(note('the file has headers but no rows', 'Check that the export is complete.'));
  const known = {
    ...recognised,
    providers,
    counts: isLost ? {} : { [type]: records.length },
    rowsSetAside: setAside.length + unparsed,
    conventions: { ...recognised.conventions, ...(dateOrder && { dateOrder }) },
    repairs: log.repairs,
  };
  const report = reportOf(name, known, [...flaws, ...log.flaws]);
  return { report, records: new Map(isLost ? [] : [[type, records]]), setAside };
}

/** Reads a file of tables: chooses the sheet, recognises its columns, and gathers its rows into records. */
export function readTableFile(name: FileName, content: Content, context: PlanContext): FileReading[] {
  const { options } = context;
  const { format, conventions = {}, notes = [] } = content;
  const tables = content.tables().map(withLinesSplit).map(withPackedCells);
  if (tables.length === 0)
    throw new Refusal('the file holds no table or list of records', 'Export it again, with its data.');
  const names = tables.map((table) => table.name).filter(Boolean);
  const opened = { format, conventions, sheets: tables.length > 1 ? [...names, ALL_SHEETS] : names };
  const isChosen = options.sheet !== undefined && options.sheet !== ALL_SHEETS && names.length > 0;
  const sheets = tables
    .filter((table) => !isChosen || table.name === options.sheet)
    .map((table) => ({ table, plan: planTable(table, context) }));

  const usable = sheets.filter(isUsable);
  if (options.sheet === ALL_SHEETS && usable.length > 1) {
    return usable.map((sheet) => {
      const file = sheet.table.name ? `${name.file}/${sheet.table.name}` : name.file;
      return readSheet({ ...name, file }, sheet, opened, sheet === usable[0] ? notes : [], options);
    });
  }
  const best = bestOf(sheets, context);
  if (best) return [readSheet(name, best, opened, [...notes, ...unreadSheets(sheets, best)], options)];
  const { flaw } = new Refusal('no such sheet', `Choose one of: ${names.join(', ')}.`, {
    value: options.sheet,
  });
  return [lostFile(name, [flaw], opened)];
}
