/** The tables of a web page, as cells. htmlparser2 only reads the text: nothing in it is run or fetched. */
import { Parser } from 'htmlparser2';
import { checkCells, checkColumns, checkHtmlNesting } from '../limits.ts';
import type { Attributes } from './xml.ts';

export interface HtmlCell {
  text: string;
  /** The further lines of a table within the cell. */
  detail: string;
  /** What its pictures stand for, such as flags. */
  readonly pictures: string[];
  /** The first link that has text, or else the first. */
  link: string;
  /** From an attribute such as `data-player-id`. */
  id: string;
  readonly columns: number;
  readonly rows: number;
}

export interface HtmlRow {
  readonly cells: HtmlCell[];
  /** Its attributes that hold ids, by their names without `data-`. */
  readonly ids: readonly (readonly [string, string])[];
}

export interface HtmlTable {
  readonly id: string | undefined;
  /** Its caption, or else the last heading before it. */
  title: string;
  readonly rows: HtmlRow[];
  readonly isInner: boolean;
}

const UNSEEN_ELEMENTS = new Set([
  'script',
  'style',
  'title',
  'svg',
  'select',
  'button',
  'noscript',
  'textarea',
]);

/** Sort keys, footnote marks, and a second copy of a name for small screens. */
const UNSEEN_CLASS = /\b(sortkey|reference|mw-editsection|sr-only|visually-?hidden|show-for-small)\b/;

const BREAKS = new Set(['br', 'p', 'div', 'li']);

/** The standard's limit on `colspan`. */
const WIDEST_SPAN = 1000;

const ID_ATTRIBUTE = /^data-((?:[\w-]+[-_])?(?:player|team|club|match|game)?id|append-csv)$/;

function isUnseen(name: string, { style = '', class: classes = '' }: Attributes, isInCell: boolean): boolean {
  return (
    UNSEEN_ELEMENTS.has(name) ||
    (isInCell && name === 'span' && /display: ?none/.test(style)) ||
    (!/^t[dhr]$/.test(name) && UNSEEN_CLASS.test(classes))
  );
}

function idsIn(attributes: Attributes): [string, string][] {
  return Object.entries(attributes).flatMap(([name, value]): [string, string][] => {
    const key = ID_ATTRIBUTE.exec(name)?.[1];
    return key && value ? [[key, value]] : [];
  });
}

function spanOf(written: string | undefined): number {
  return Math.min(WIDEST_SPAN, Math.max(1, parseInt(written ?? '') || 1));
}

function tidy(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

export function textOf({ text, pictures }: HtmlCell): string {
  return tidy(text) || [...new Set(pictures.map(tidy))].filter(Boolean).join('; ');
}

/** A small table within a cell is that cell's lines: Transfermarkt has the name on the first and the position under it. */
function fold({ rows }: HtmlTable, into: HtmlCell): void {
  const cells = rows
    .map((row) => row.cells.filter(({ text }) => tidy(text) !== ''))
    .filter(({ length }) => length > 0);
  const [first = '', ...more] = cells.map((line) => line.map(textOf).join(' '));
  into.text += ` ${first}`;
  into.detail = more.join(' ');
  into.link ||= cells[0]?.find(({ link }) => link)?.link ?? '';
  into.id ||= cells[0]?.find(({ id }) => id)?.id ?? '';
}

interface OpenTable {
  readonly table: HtmlTable;
  cell?: HtmlCell;
  /** Whether the cell's link is one with text. */
  isLinkSettled?: boolean;
}

class Page {
  readonly tables: HtmlTable[] = [];
  /** The tables that are open, the innermost last. */
  readonly #open: OpenTable[] = [];
  #depth = 0;
  #unseenFrom = Infinity;
  #href: string | undefined;
  #heading = '';
  #isInHeading = false;
  #cells = 0;

  onopentag(name: string, attributes: Attributes): void {
    checkHtmlNesting(++this.#depth);
    if (this.#depth > this.#unseenFrom) return;
    const cell = this.#open.at(-1)?.cell;
    if (isUnseen(name, attributes, cell !== undefined)) this.#unseenFrom = this.#depth;
    else if (name === 'table') this.#openTable(attributes.id);
    else if (name === 'tr') this.#innermost().table.rows.push({ cells: [], ids: idsIn(attributes) });
    else if (name === 'td' || name === 'th') this.#openCell(attributes);
    else if (cell) this.#openWithin(cell, name, attributes);
    else if (/^(h[1-6]|caption)$/.test(name)) [this.#heading, this.#isInHeading] = ['', true];
  }

  ontext(text: string): void {
    if (this.#depth >= this.#unseenFrom) return;
    const open = this.#open.at(-1);
    if (this.#isInHeading) this.#heading += text;
    if (!open?.cell) return;
    open.cell.text += text;
    if (this.#href && !open.isLinkSettled && text.trim())
      [open.cell.link, open.isLinkSettled] = [this.#href, true];
  }

  onclosetag(name: string): void {
    if (this.#depth-- >= this.#unseenFrom) {
      if (this.#depth < this.#unseenFrom) this.#unseenFrom = Infinity;
      return;
    }
    const open = this.#open.at(-1);
    if (name === 'a') this.#href = undefined;
    else if (/^(h[1-6]|caption)$/.test(name)) this.#isInHeading = false;
    if (!open) return;
    if (name === 'caption') open.table.title = tidy(this.#heading);
    else if (name === 'td' || name === 'th') open.cell = undefined;
    else if (name === 'table') {
      this.#open.pop();
      const outer = this.#open.at(-1)?.cell;
      if (outer) fold(open.table, outer);
    } else if (open.cell && BREAKS.has(name)) open.cell.text += ' ';
  }

  /** FBref keeps most of its tables in comments, for a script to show. */
  oncomment(text: string): void {
    if (!/<table\b/i.test(text)) return;
    const hidden = new Page();
    hidden.#heading = this.#heading;
    new Parser(hidden).end(text.replaceAll('<!--', ''));
    for (const table of hidden.tables) this.tables.push(table);
  }

  #openTable(id?: string) {
    const table = { id, title: tidy(this.#heading), rows: [], isInner: this.#open.length > 0 };
    const open: OpenTable = { table };
    this.tables.push(table);
    this.#open.push(open);
    return open;
  }

  /** Rows that were copied from the middle of a table come without it. */
  #innermost() {
    return this.#open.at(-1) ?? this.#openTable();
  }

  #openCell(attributes: Attributes): void {
    const open = this.#innermost();
    const { rows } = open.table;
    if (rows.length === 0) rows.push({ cells: [], ids: [] });
    const cell = {
      ...{ text: '', detail: '', pictures: [], link: '', id: idsIn(attributes)[0]?.[1] ?? '' },
      ...{ columns: spanOf(attributes.colspan), rows: spanOf(attributes.rowspan) },
    };
    checkColumns(rows.at(-1)?.cells.push(cell) ?? 0);
    checkCells((this.#cells += cell.columns * cell.rows));
    [open.cell, open.isLinkSettled] = [cell, false];
  }

  #openWithin(cell: HtmlCell, name: string, attributes: Attributes): void {
    const { href, title, alt } = attributes;
    if (name === 'a' && href && !/^(#|javascript:)/i.test(href)) {
      this.#href = href;
      cell.link ||= href;
    }
    if (name === 'img') cell.pictures.push([title, alt].find((text) => text?.trim()) ?? '');
    if (BREAKS.has(name)) cell.text += ' ';
    cell.id ||= idsIn(attributes)[0]?.[1] ?? '';
  }
}

export function parseHtml(text: string): HtmlTable[] {
  const page = new Page();
  new Parser(page).end(text);
  return page.tables;
}
