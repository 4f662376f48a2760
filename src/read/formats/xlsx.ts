/**
 * Workbooks, by ECMA-376. The ready-made readers drop the leading zeros that a cell's format shows, leave merged
 * cells empty and unpack without limit, so this reads the few parts that it needs by itself.
 */
import { damaged, Refusal } from '../flaw.ts';
import { headerOf } from '../tables/header-rows.ts';
import { checkCells, checkColumns } from '../limits.ts';
import { type SourceTable, tableOf } from '../tables/table.ts';
import { type NumberWriter, numberWriter, plainNumber } from './number-formats.ts';
import { SAVE_AS_TABLE } from './signatures.ts';
import { Package } from './xlsx-package.ts';

/** `_x000D_` stands for a control character, and `_x005F_` for the underscore of a text that only looks so. */
function unescaped(text: string): string {
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

/** Text may come in several runs, and beside a guide to its pronunciation. */
class Runs {
  #text = '';
  #beforeLastRun = '';

  close(name: string, text: string): void {
    if (name === 't') [this.#beforeLastRun, this.#text] = [this.#text, this.#text + text];
    else if (name === 'rPh') this.#text = this.#beforeLastRun;
  }

  take(): string {
    const text = this.#text;
    this.#text = '';
    return unescaped(text);
  }
}

function readStrings(parts: Package, path: string): string[] {
  const strings: string[] = [];
  const runs = new Runs();
  parts.scan(path, {
    close: (name, text) => (name === 'si' ? strings.push(runs.take()) : runs.close(name, text)),
  });
  return strings;
}

/** By a cell's style number. */
function readStyles(parts: Package, path: string, is1904: boolean): NumberWriter[] {
  const codes = new Map<number, string | undefined>();
  const formats: number[] = [];
  let section = '';
  parts.scan(path, {
    open(name, { numFmtId = '0', formatCode }) {
      if (/^(numFmts|\w+Xfs|dxfs)$/.test(name)) section = name;
      else if (name === 'numFmt' && section === 'numFmts') codes.set(Number(numFmtId), formatCode);
      else if (name === 'xf' && section === 'cellXfs') formats.push(Number(numFmtId));
    },
  });
  return formats.map((id) => numberWriter(id, codes.get(id), is1904));
}

/** From 0, for an address such as `AB12`. */
function columnOf(address: string): number {
  let column = 0;
  for (const letter of address.replace(/\d+$/, '')) column = column * 26 + parseInt(letter, 36) - 9;
  return column - 1;
}

/** A club written once beside its whole squad belongs to each of those rows. */
function fillMerged(ranges: readonly string[], rows: string[][], lines: readonly number[]): void {
  if (ranges.length === 0) return;
  const rowAt = new Map(lines.map((line, at) => [line, at]));
  const { start } = headerOf(rows);
  let filled = 0;
  for (const range of ranges) {
    const [, letters = '', first, last] = /^([A-Z]+)(\d+):[A-Z]+(\d+)$/.exec(range) ?? [];
    const [column, top] = [columnOf(letters), rowAt.get(Number(first)) ?? rows.length];
    const value = rows[top]?.[column];
    for (let at = top + 1; value && (lines[at] ?? Infinity) <= Number(last); at++) {
      checkCells(++filled);
      const row = rows[at];
      if (row && top >= start) row[column] = value;
    }
  }
}

function readSheet(
  parts: Package,
  { name, path }: { name: string; path: string },
  strings: readonly string[],
  styles: readonly NumberWriter[],
): SourceTable {
  const rows: string[][] = [];
  const lines: number[] = [];
  const merged: string[] = [];
  const runs = new Runs();
  let row: string[] = [];
  let [line, column, width] = [0, 0, 0];
  let cell = { type: 'n', style: 0, value: '' };

  function textOf({ type, style, value }: typeof cell): string {
    if (type === 'inlineStr') return runs.take() || value;
    if (value === '') return '';
    if (type === 'n') return (styles[style] ?? plainNumber)(value);
    if (type === 'b') return String(value === '1');
    const text = type === 's' ? strings[Number(value)] : unescaped(value);
    if (text === undefined) throw damaged('the workbook', { line });
    return text;
  }

  parts.scan(path, {
    open(element, { r: address, t: type = 'n', s: style = '0', ref = '' }) {
      if (element === 'c') {
        column = address ? columnOf(address) : column + 1;
        cell = { type, style: Number(style), value: '' };
      } else if (element === 'row') [row, line, column] = [[], Number(address ?? line + 1), -1];
      else if (element === 'mergeCell') merged.push(ref);
    },
    close(element, text) {
      if (element === 'v') cell.value = text;
      else if (element === 'c') {
        const value = textOf(cell);
        if (value === '') return;
        checkColumns((width = Math.max(width, column + 1)));
        row[column] = value;
      } else if (element === 'row' && row.length > 0) {
        checkCells(rows.push(row) * width);
        lines.push(line);
      } else runs.close(element, text);
    },
  });
  const full = rows.map((cells) => Array.from({ length: width }, (_, at) => cells[at] ?? ''));
  fillMerged(merged, full, lines);
  return tableOf(name, full, lines);
}

/** Every sheet that has cells, the hidden ones last. */
export function readWorkbook(bytes: Uint8Array): SourceTable[] {
  const parts = new Package(bytes);
  const workbook = parts.relationsOf('').get('officeDocument') ?? 'xl/workbook.xml';
  const paths = parts.relationsOf(workbook);
  const sheets: { name: string; path: string; isHidden: boolean }[] = [];
  let is1904 = false;
  parts.scan(workbook, {
    open(element, { name = '', state = 'visible', date1904 = '', ...others }) {
      if (element === 'workbookPr') is1904 ||= /^(1|true)$/.test(date1904);
      if (element !== 'sheet') return;
      const path = paths.get(Object.entries(others).find(([key]) => key.endsWith(':id'))?.[1]) ?? '';
      if (!parts.has(path)) throw damaged('the workbook');
      sheets.push({ name, path, isHidden: state !== 'visible' });
    },
  });
  if (sheets.length === 0) throw new Refusal('a document that is not an xlsx workbook', SAVE_AS_TABLE);
  const strings = readStrings(parts, paths.get('sharedStrings') ?? 'xl/sharedStrings.xml');
  const styles = readStyles(parts, paths.get('styles') ?? 'xl/styles.xml', is1904);
  return sheets
    .sort((a, b) => Number(a.isHidden) - Number(b.isHidden))
    .map((sheet) => readSheet(parts, sheet, strings, styles))
    .filter(({ headers }) => headers.length > 0);
}
