import { damaged, type Flaw } from '../flaw.ts';
import { checkDamagedLines, checkNesting } from '../limits.ts';

export interface Json {
  readonly value: unknown;
  /** Where the file is JSON Lines: the line of each item of `value`. */
  readonly lines?: readonly number[];
  /** Its lines that cannot be read. */
  readonly flaws?: readonly Flaw[];
}

const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/.source;

/** A string, which is passed over, or else what needs mending. */
const AWKWARD = new RegExp(
  `${STRING}|(NaN|-?Infinity)|(,(?=\\s*[\\]}]))|(?<![\\d.eE+-])(-?\\d{16,})(?![\\d.eE])`,
  'g',
);

const LONG_NUMBER = /[:,[]\s*-?\d{16}/;

/** Python writes NaN, people leave a last comma, and a whole number of 16 digits is an id that must not be rounded. */
function mended(text: string): string {
  return text.replace(AWKWARD, (found, notANumber?: string, comma?: string, digits?: string) => {
    if (notANumber) return 'null';
    if (comma) return ' ';
    return digits ? `"${digits}"` : found;
  });
}

function parse(text: string): unknown {
  try {
    if (!LONG_NUMBER.test(text)) return JSON.parse(text);
  } catch {
    // It is tried again below.
  }
  return JSON.parse(mended(text));
}

interface Span {
  readonly start: number;
  readonly end: number;
  readonly line: number;
}

/** Where each outermost list or object lies. JSON has one, and JSON Lines one to a line. */
function spansOf(text: string): Span[] {
  const spans: Span[] = [];
  let [depth, line, start, startLine] = [0, 1, 0, 1];
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const letter = text[at];
    if (letter === '\n') {
      if (inString) throw damaged('the JSON', { line });
      line++;
    } else if (inString) {
      if (letter === '\\') at++;
      else inString = letter !== '"';
    } else if (letter === '{' || letter === '[') {
      if (depth === 0) [start, startLine] = [at, line];
      checkNesting(++depth);
    } else if (depth === 0) {
      if (!/[\s,]/.test(letter ?? '')) throw damaged('the JSON', { line });
    } else if (letter === '}' || letter === ']') {
      if (--depth === 0) spans.push({ start, end: at + 1, line: startLine });
    } else inString = letter === '"';
  }
  if (depth > 0) throw damaged('the JSON', { line: spans.length > 0 ? startLine : line });
  return spans;
}

function parseSpan(text: string, { start, end, line }: Span): unknown {
  const piece = text.slice(start, end);
  try {
    return parse(piece);
  } catch (error) {
    const position = /position (\d+)/.exec(String(error))?.[1];
    const linesBefore = piece.slice(0, Number(position)).split('\n').length - 1;
    throw damaged('the JSON', position || !piece.includes('\n') ? { line: line + linesBefore } : {});
  }
}

function parseWhole(text: string): Json {
  const spans = spansOf(text);
  const values = spans.map((span) => parseSpan(text, span));
  return values.length === 1 ? { value: values[0] } : { value: values, lines: spans.map(({ line }) => line) };
}

/** Each line of JSON Lines stands alone, so a damaged one costs no other. */
function parseLines(text: string): Json {
  const json = { value: [] as unknown[], lines: [] as number[], flaws: [] as Flaw[] };
  for (const [at, content] of text.split('\n').entries()) {
    const line = at + 1;
    if (content.trim() === '') continue;
    try {
      json.value.push(parseWhole(content).value);
      json.lines.push(line);
    } catch {
      const { flaw } = damaged('the line', { line });
      checkDamagedLines(json.flaws.push({ ...flaw, lost: 'row' }), { line });
    }
  }
  return json;
}

export function parseJson(text: string): Json {
  try {
    return parseWhole(text);
  } catch (error) {
    const isLines = /^\{.*\}\r?\n\s*\{/.test(text.trimStart());
    if (isLines) return parseLines(text);
    throw error;
  }
}
