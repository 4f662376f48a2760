import { decodeHTMLStrict } from 'entities/decode';
import { isEmptyWord } from '../../model/empty-words.ts';
import { undoMojibake } from './mojibake.ts';

/** Matches all that any repair could touch, so that ordinary cells cost one test. */
const SUSPECT = /[^ !#-%'-<>-[\]-~\u00c0\u00c1\u00c6-\u017f]|[ÆÈÐÑ][^ -~]|^[ ']| $| {2}|''|^=/;

/** Escapes and encodings pile up when a file passes through several programs, but not without end. */
const MAX_ROUNDS = 3;

function repeatedly(repair: (text: string) => string): (text: string) => string {
  return (text) => {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const repaired = repair(text);
      if (repaired === text) break;
      text = repaired;
    }
    return text;
  };
}

/** Several bytes of UTF-8, or one that is a letter or a space in Latin-1. `\xabier` is neither. */
const ESCAPED_BYTES = /(?:\\{1,8}x[89A-Fa-f][\dA-Fa-f]){2,}|\\{1,8}x(?:[C-Fc-f][\dA-Fa-f]|[Aa]0)/g;

function undoEscapes(text: string): string {
  return text
    .replace(/\\{1,8}u([\dA-Fa-f]{4})|<[Uu]\+([\dA-Fa-f]{4})>/g, (_, json?: string, r?: string) =>
      String.fromCharCode(parseInt(json ?? r ?? '', 16)),
    )
    .replace(ESCAPED_BYTES, (bytes) =>
      bytes.replace(/\\+x(..)/g, (_, byte: string) => String.fromCharCode(parseInt(byte, 16))),
    )
    .replace(/\\{1,8}(['"/])/g, '$1')
    .replace(/(?<=\p{L})'{2,}(?=\p{L})/gu, "'");
}

/** Spreadsheets keep `007` as text when it is written `="007"` or `'007`. */
function undoTextGuard(text: string): string {
  return text.replace(/^="(.*)"$/, '$1').replace(/^'(?=[\d=+@-][^']*$)/, '');
}

/** Left by programs that quote with apostrophes, or that escape a quotation mark by a backslash. */
function dropQuotes(text: string): string {
  return text.replace(/^(['"])(.*)\1$/, '$2');
}

function dropInvisible(text: string): string {
  return text.replace(/[^\S ]/g, (space) => (space === '\ufeff' ? '' : ' ')).replace(/[\p{Cf}\p{Cc}]/gu, '');
}

interface Cleaned {
  /** Empty where the cell holds no value. */
  readonly text: string;
  /** The titles of the repairs made. */
  readonly repairs: readonly string[];
}

const NO_REPAIRS: readonly string[] = [];

/** It leaves a cell that does not need it as it is. */
export interface CellRepair {
  readonly title: string;
  readonly repair: (text: string) => string;
}

export function withRepairs(cell: Cleaned, repairs: readonly CellRepair[]): Cleaned {
  for (const { title, repair } of repairs) {
    const text = repair(cell.text);
    if (text !== cell.text) cell = { text, repairs: [...cell.repairs, title] };
  }
  return cell;
}

const REPAIRS: readonly CellRepair[] = [
  { title: 'HTML entities decoded', repair: repeatedly((text) => decodeHTMLStrict(text)) },
  { title: 'Doubled escapes undone', repair: undoEscapes },
  { title: 'Mojibake repaired', repair: repeatedly(undoMojibake) },
  { title: 'Invisible characters removed', repair: dropInvisible },
  { title: 'Spreadsheet text marks removed', repair: undoTextGuard },
  { title: 'Quotation marks around a value removed', repair: dropQuotes },
];

export function clean(cell: string): Cleaned {
  let cleaned: Cleaned = { text: cell, repairs: NO_REPAIRS };
  if (SUSPECT.test(cell)) {
    const { text, repairs } = withRepairs(cleaned, REPAIRS);
    cleaned = { text: text.normalize('NFC').replace(/ {2,}/g, ' ').trim(), repairs };
  }
  return isEmptyWord(cleaned.text)
    ? { text: '', repairs: ['Words for a missing value read as empty'] }
    : cleaned;
}
