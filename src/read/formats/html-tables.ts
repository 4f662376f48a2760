/** Brings a page's tables to headers and rows. Links, ids in attributes and headings become columns of their own. */
import { INHERITED } from '../columns/column.ts';
import { isKnownTeam } from '../columns/looks.ts';
import { isKnownHeader } from '../columns/vocabulary.ts';
import { countFilled } from '../tables/header-rows.ts';
import { checkCells, checkColumns } from '../limits.ts';
import { distinctHeaders, type SourceTable, tableOf } from '../tables/table.ts';
import { type HtmlCell, type HtmlRow, type HtmlTable, parseHtml, textOf } from './html.ts';

/** "Harbour City" names the squad below it, and "Harbour City Player Stats Table" does not. */
const LONGEST_TEAM_WORDS = 4;

interface Line extends Pick<HtmlRow, 'ids'> {
  readonly cells: readonly (HtmlCell | undefined)[];
  /** The last row above that had one cell across the table, such as a date above its matches. */
  readonly section: string;
}

/** A cell stands in its first column, on each row that it spans. */
function layOut(rows: readonly HtmlRow[]): Line[] {
  const spanning: { cell: HtmlCell | undefined; until: number }[] = [];
  const lines: Line[] = [];
  let [section, width] = ['', 0];
  rows.forEach(({ cells: own, ids }, row) => {
    const [first] = own;
    if (first && own.length === 1 && first.columns > 1 && first.columns * 2 > width) {
      section = textOf(first);
      return;
    }
    const cells = spanning.map(({ cell, until }) => (until > row ? cell : undefined));
    let at = 0;
    for (const cell of own) {
      while ((spanning[at]?.until ?? 0) > row) at++;
      checkColumns(at + cell.columns);
      cells[at] = cell;
      for (let more = 0; more < cell.columns; more++)
        spanning[at++] = { cell: more === 0 ? cell : undefined, until: row + cell.rows };
    }
    width = spanning.length;
    checkCells(lines.push({ cells, ids, section }) * width);
  });
  return lines;
}

type Extra = readonly [header: string, cellOf: (line: Line) => string];

function extrasOf({ headers }: SourceTable, lines: readonly Line[], title: string): Extra[] {
  const ofCells = headers.flatMap((header, at) =>
    (['link', 'id', 'detail'] as const).map((aspect): Extra => [
      `${header} ${aspect}`,
      ({ cells }) => cells[at]?.[aspect] ?? '',
    ]),
  );
  const ofRows = [...new Set(lines.flatMap(({ ids }) => ids.map(([name]) => name)))].map((name): Extra => [
    name,
    ({ ids }) => ids.find(([own]) => own === name)?.[1] ?? '',
  ]);
  const isTeam = title.split(' ').length <= LONGEST_TEAM_WORDS && isKnownTeam(title);
  const around: Extra[] = [
    ['Section', ({ section }) => section],
    [`${INHERITED}team`, () => (isTeam ? title : '')],
  ];
  return [...ofCells, ...ofRows, ...around].filter(([header, cellOf]) => {
    // An attribute with no digits is a name again, which namesakes share.
    const wanted = header.endsWith('id') ? /\d/ : /./;
    return lines.filter((line) => wanted.test(cellOf(line))).length * 2 > lines.length;
  });
}

function tableFrom({ rows, title }: HtmlTable, name: string): SourceTable {
  const all = layOut(rows);
  const width = all.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const grid = all.map(({ cells }) =>
    Array.from({ length: width }, (_, at) => (cells[at] ? textOf(cells[at]) : '')),
  );
  const table = tableOf(name, grid);
  const lines = table.lines.flatMap((line) => all[line - 1] ?? []);
  const extras = extrasOf(table, lines, title);
  for (const [, cellOf] of extras) table.rows.addColumn(lines.map(cellOf));
  return { ...table, headers: distinctHeaders([...table.headers, ...extras.map(([header]) => header)]) };
}

function holdsData({ rows, isInner }: HtmlTable): boolean {
  const top = rows.slice(0, 3).map(({ cells }) => cells.map(textOf));
  return isInner
    ? rows.length > 1 && top.some((row) => row.filter(isKnownHeader).length > 1)
    : top.some((row) => countFilled(row) > 0);
}

export function tablesOfHtml(text: string): SourceTable[] {
  const found = parseHtml(text).filter(holdsData);
  const names = distinctHeaders(found.map(({ id, title }, at) => id ?? (title || `Table ${at + 1}`)));
  return found.map((table, at) => tableFrom(table, found.length > 1 ? (names[at] ?? '') : ''));
}
