/** Tables drawn with bars and rules: Markdown, a database's console, Football Manager's text. */
import { HEADER_SEARCH_ROWS } from '../tables/header-rows.ts';
import { type SourceTable, tableOf } from '../tables/table.ts';

/** Enough text for the lines above the first rule. */
const PREVIEW_LENGTH = 64_000;

/** Markdown writes a bar within a cell as `\|`. */
const BAR = /(?<!\\)[|│┃║]/;

/** A row of empty values, `| - | - |`, has no two dashes together. */
function isRule(line: string): boolean {
  return /^[-=+|: ─-╿]+$/.test(line) && /[-=─━═]{2}|:-|-:/.test(line);
}

function withoutMarkup(cell: string): string {
  return cell
    .replace(/^\*\*(.+)\*\*$/, '$1')
    .replace(/^\[([^\]]+)]\(\S+\)$/, '$1')
    .replaceAll('\\|', '|');
}

function splitAtBars(header: string): (line: string) => string[] {
  const framed = header.trim();
  const [from, to] = [BAR.test(framed.charAt(0)) ? 1 : 0, BAR.test(framed.slice(-1))];
  return (line) => {
    const cells = line.split(BAR).map((cell) => withoutMarkup(cell.trim()));
    return cells.length === 1 ? cells : cells.slice(from, to && cells.at(-1) === '' ? -1 : undefined);
  };
}

/** With no bars, each column is as wide as its stretch of the rule. */
function splitLike(rule: string): ((line: string) => string[]) | undefined {
  const starts = Array.from(rule.matchAll(/\S+/g), ({ index }) => index);
  if (starts.length < 2) return undefined;
  return (line) => starts.map((start, at) => line.slice(start, starts[at + 1]).trim());
}

/** Undefined where the text is no such table. */
export function readRuled(text: string): SourceTable | undefined {
  const top = text.slice(0, PREVIEW_LENGTH).split(/\r\n?|\n/, HEADER_SEARCH_ROWS);
  const under = top.findIndex(
    (line, at) => isRule(line) && BAR.test(top[at - 1] ?? '') && !isRule(top[at - 1] ?? ''),
  );
  const plain = top.findIndex((line, at) => isRule(line) && /\S {2,}\S/.test(top[at - 1] ?? ''));
  const split = under > 0 ? splitAtBars(top[under - 1] ?? '') : splitLike(top[plain] ?? '');
  if (!split) return undefined;
  const rows = text.split(/\r\n?|\n/).map((line) => (isRule(line) ? [] : split(line)));
  return tableOf('', rows);
}
