import { decodeHTMLStrict } from 'entities/decode';
import { decodeAs } from '../formats/encoding.ts';

/** What programs and people write for a missing value. */
const EMPTY_WORDS = `none nan nat null nil na n/a n.a. #n/a #nv <na> \\n undefined (blank) (null) - -- – — ? ??
  unknown desconocido unbekannt inconnu sconosciuto desconhecido k.a. n/d n.d. #value! #ref! #name? #div/0!`;
const EMPTY_WORD = new RegExp(
  `^(not applicable|${EMPTY_WORDS.replace(/[\\.?()]/g, '\\$&').replace(/\s+/g, '|')})$`,
  'i',
);

/** Spelt so, these are people's names and clubs' codes. */
const NAMES = new Set(['Na', 'Nan', 'Nat', 'Nil', 'NAN', 'NAT']);

export function isEmptyWord(text: string): boolean {
  return EMPTY_WORD.test(text) && !NAMES.has(text);
}

/** Matches all that any repair could touch, so that ordinary cells cost one test. */
const SUSPECT = /[^ !#-%'-<>-[\]-~\u00c0\u00c1\u00c6-\u017f]|[ÆÈÐÑ][^ -~]|^[ ']| $| {2}|''|^=/;

/** The bytes 0x80 to 0xff as they show when UTF-8 is taken for windows-1252. */
const MISREAD = decodeAs(
  Uint8Array.from({ length: 128 }, (_, at) => 0x80 + at),
  'windows-1252',
);
const TRAIL = `[\u0080-\u00bf${MISREAD.slice(0, 32)}]`;
const MOJIBAKE = new RegExp(`[Â-ÈÌ-ÑØÙ]${TRAIL}|[à-ï]${TRAIL}{2}`, 'g');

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

function undoMojibake(text: string): string {
  // In a misread cell every letter beyond ASCII is part of a sequence. "Ærø" and "ÇAĞLAR" are not misread.
  if (/[\u00c0-\u00ff]/.test(text.replace(MOJIBAKE, '').replace(/Ã( |$)/g, ''))) return text;
  return text.replace(MOJIBAKE, (sequence) => {
    const bytes = Uint8Array.from(sequence, (letter) =>
      letter <= '\u00ff' ? letter.charCodeAt(0) : 0x80 + MISREAD.indexOf(letter),
    );
    const decoded = decodeAs(bytes, 'utf-8');
    return decoded.includes('\ufffd') ? sequence : decoded;
  });
}

function undoEscapes(text: string): string {
  return text
    .replace(/\\+u([\da-f]{4})|<U\+([\dA-F]{4})>/gi, (_, json?: string, r?: string) =>
      String.fromCharCode(parseInt(json ?? r ?? '', 16)),
    )
    .replace(/\\+(['"/])/g, '$1')
    .replace(/(?<=\p{L})'{2,}(?=\p{L})/gu, "'");
}

/** Spreadsheets keep `007` as text when it is written `="007"` or `'007`. */
function undoTextGuard(text: string): string {
  return text.replace(/^="(.*)"$/, '$1').replace(/^'(?=[\d=+@-][^']*$)/, '');
}

function dropInvisible(text: string): string {
  return text.replace(/[^\S ]/g, (space) => (space === '\ufeff' ? '' : ' ')).replace(/[\p{Cf}\p{Cc}]/gu, '');
}

export interface Cleaned {
  /** Empty where the cell holds no value. */
  readonly text: string;
  /** The titles of the repairs made. */
  readonly repairs: readonly string[];
}

const NO_REPAIRS: readonly string[] = [];

const REPAIRS: readonly [title: string, repair: (text: string) => string][] = [
  ['HTML entities decoded', repeatedly((text) => decodeHTMLStrict(text))],
  ['Doubled escapes undone', undoEscapes],
  ['Mojibake repaired', repeatedly(undoMojibake)],
  ['Invisible characters removed', dropInvisible],
  ['Spreadsheet text marks removed', undoTextGuard],
];

export function clean(cell: string): Cleaned {
  let text = cell;
  let repairs = NO_REPAIRS;
  if (SUSPECT.test(cell)) {
    for (const [title, repair] of REPAIRS) {
      const repaired = repair(text);
      if (repaired !== text) repairs = [...repairs, title];
      text = repaired;
    }
    text = text.normalize('NFC').replace(/ {2,}/g, ' ').trim();
  }
  return isEmptyWord(text)
    ? { text: '', repairs: ['Words for a missing value read as empty'] }
    : { text, repairs };
}
