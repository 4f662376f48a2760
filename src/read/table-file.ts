import type { ColumnReport } from '../model/source.ts';
import { targetsOf } from './columns/parts.ts';
import { type Plan, type PlanContext, planTable } from './columns/plan.ts';
import { type FileName, type FileReading, lostFile, NO_USABLE_ROW, reportOf } from './file-reading.ts';
import { type Flaw, note, Refusal } from './flaw.ts';
import type { Content } from './formats/open.ts';
import { withPackedCells } from './formats/packed-cells.ts';
import { Log } from './rows/log.ts';
import { recordsOf } from './rows/records.ts';
import { splitClubs } from './rows/two-clubs.ts';
import { checkCellLengths, type Table } from './table.ts';

const SAMPLES_SHOWN = 3;

/** Samples are looked for in so many rows, and cut to so many characters. */
const SAMPLE_REACH = 100;

interface Planned {
  readonly table: Table;
  readonly plan: Plan;
}

function isUsable({ plan }: Planned): boolean {
  return !plan.flaws.some(({ lost }) => lost === 'file');
}

/** The sheet that can be read, is of the type wanted, says what it lists, and else lists the most detailed type. */
function bestOf(planned: readonly Planned[], { schemas, wanted, options }: PlanContext): Planned | undefined {
  const merits = (sheet: Planned) => [
    Number(isUsable(sheet)),
    Number(sheet.table.rows.length > 0),
    Number(sheet.plan.isSure),
    Number(sheet.plan.schema.type === (options.type ?? wanted)),
    schemas.indexOf(sheet.plan.schema),
    isUsable(sheet) && options.type === undefined ? 0 : sheet.plan.fields.size,
  ];
  const compare = (a: number[], b: number[]) => b.map((merit, at) => merit - (a[at] ?? 0)).find(Boolean) ?? 0;
  return planned.toSorted((a, b) => compare(merits(a), merits(b)))[0];
}

function columnReports({ table, plan }: Planned): ColumnReport[] {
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

function unreadSheets(planned: readonly Planned[], chosen: Planned): Flaw[] {
  const others = planned.filter((sheet) => sheet !== chosen && isUsable(sheet) && sheet.plan.isSure);
  if (others.length === 0) return [];
  const names = others.map(({ table }) => `"${table.name}"`).join(', ');
  return [note(`only "${chosen.table.name}" was read, not ${names}`, 'Choose the sheet to read another.')];
}

/** Reads a file of tables: chooses the sheet, recognises its columns, and gathers its rows into records. */
export function readTableFile(name: FileName, content: Content, context: PlanContext): FileReading {
  const { options } = context;
  const tables = content.tables().map(withPackedCells);
  if (tables.length === 0)
    throw new Refusal('the file holds no table or list of records', 'Export it again, with its data.');
  const sheets = tables.map((table) => table.name).filter(Boolean);
  const offered =
    options.sheet === undefined || sheets.length === 0
      ? tables
      : tables.filter((table) => table.name === options.sheet);
  const planned = offered.map((table) => ({ table, plan: planTable(table, context) }));
  const chosen = bestOf(planned, context);
  const opened = { format: content.format, sheets, conventions: { ...content.conventions } };
  if (!chosen) {
    const flaw: Flaw = {
      check: 'no such sheet',
      value: options.sheet,
      mend: `Choose one of: ${sheets.join(', ')}.`,
      lost: 'file',
    };
    return lostFile(name, [flaw], opened);
  }

  const { table, plan } = chosen;
  checkCellLengths(table);
  const { type } = plan.schema;
  const recognised = {
    ...opened,
    providers: [plan.provider],
    rowsRead: table.rows.length,
    conventions: {
      ...content.conventions,
      type,
      ...(table.name && { sheet: table.name }),
      ...(options.timeZone && { timeZone: options.timeZone }),
    },
    columns: columnReports(chosen),
    fieldChoices: targetsOf(plan.schema).map(({ name: field, label }) => ({ field, label })),
  };
  const flaws = [...(content.notes ?? []), ...plan.flaws, ...unreadSheets(planned, chosen)];
  if (!isUsable(chosen)) return lostFile(name, flaws, { ...recognised, rowsSetAside: table.rows.length });

  const log = new Log();
  const { records, providers, setAside, dateOrder } = recordsOf(name.file, table, plan, options, log);
  const teamColumn = table.headers[plan.fields.get('team_name') ?? -1];
  if (teamColumn !== undefined && plan.schema.teamRoles?.includes('team'))
    splitClubs(records, teamColumn, log);
  const isLost = records.length === 0 && setAside.length > 0;
  if (table.rows.length === 0)
    flaws.push(note('the file has headers but no rows', 'Check that the export is complete.'));
  const known = {
    ...recognised,
    providers,
    counts: isLost ? {} : { [type]: records.length },
    rowsSetAside: setAside.length,
    conventions: { ...recognised.conventions, ...(dateOrder && { dateOrder }) },
    repairs: log.repairs,
  };
  const report = reportOf(name, known, [...(isLost ? [NO_USABLE_ROW] : []), ...flaws, ...log.flaws]);
  return { report, records: new Map(isLost ? [] : [[type, records]]), setAside };
}
