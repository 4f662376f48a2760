import type { FileReport, ReadOptions } from '../../model/source.ts';
import { isKnownHeader } from '../columns/vocabulary.ts';
import { type Flaw, Refusal } from '../flaw.ts';
import type { SourceTable } from '../tables/table.ts';
import { readDelimited } from './delimited.ts';
import { decode } from './encoding.ts';
import { readRuled } from './ruled.ts';
import { isParquet, isZip, refuseUnreadable, SAVE_AS_TABLE } from './signatures.ts';

/** A file, opened. */
export interface Content {
  readonly format: string;
  readonly conventions?: FileReport['conventions'];
  readonly notes?: readonly Flaw[];
  /** Where it could be a provider's own file: its JSON or XML, or else its text. */
  readonly document?: unknown;
  /** Its tables are parts of one answer or page, whereas a workbook's sheets may have nothing to do with each other. */
  readonly isOneAnswer?: boolean;
  readonly tables: () => readonly SourceTable[];
}

/** Not `[id],[name]` or `<id>,<name>`, which are headers. */
const JSON_START = /^\s*(\{\s*("|\}|$)|\[\s*([[{"\]]|$))/;
const XML_START = /^\s*<([?!]|[\w:.-]+(\s|\/?>\s*(<|$)))/;

/** Lines of comment before JSON, and the fence around what was copied from a page or a chat. */
const AROUND_JSON = /^(?:[ \t]*(?:\/\/|#|```).*\s+){1,20}|```\s*$/g;

/** A page, or the piece of one that was copied. */
function isHtml(text: string): boolean {
  return /^\s*<[!?a-z]/i.test(text) && /<(!doctype html|html[\s>]|tr[\s>])/i.test(text);
}

async function openPlainText(text: string, separator?: string): Promise<Content> {
  const ruled = (separator ?? '|') === '|' ? readRuled(text) : undefined;
  if (ruled) return { format: 'ruled text', tables: () => [ruled] };
  const read = readDelimited(text, separator);
  const isTable = read.table.headers.filter(isKnownHeader).length > 1;
  const matches =
    isTable || separator ? undefined : (await import('./football-txt.ts')).readFootballTxt(text);
  if (matches) return { format: 'Football.TXT', document: text, tables: () => [matches] };
  return {
    format: read.separator === '\t' ? 'TSV' : 'CSV',
    conventions: { separator: read.separator },
    document: isTable ? undefined : text,
    tables: () => [read.table],
  };
}

async function openText(text: string, separator?: string): Promise<Content> {
  const bare = /^\s*[/#`]/.test(text) ? text.replace(AROUND_JSON, (found) => found.replace(/./g, '')) : text;
  if (JSON_START.test(bare)) {
    const [{ parseJson }, { tablesOfJson }] = await Promise.all([
      import('./json.ts'),
      import('./json-tables.ts'),
    ]);
    const json = parseJson(bare);
    return {
      format: json.lines ? 'JSON Lines' : 'JSON',
      document: json.value,
      notes: json.flaws,
      isOneAnswer: true,
      tables: () => tablesOfJson(json),
    };
  }
  if (isHtml(text)) {
    const tables = (await import('./html-tables.ts')).tablesOfHtml(text);
    if (tables.length === 0)
      throw new Refusal(
        'the file is a web page without a table',
        'Save the page once its table is shown, or copy the table and paste it.',
      );
    return { format: 'HTML', isOneAnswer: true, tables: () => tables };
  }
  if (XML_START.test(text)) {
    const tables = () => {
      throw new Refusal('XML, but not the line-up or match file of a provider that is known', SAVE_AS_TABLE);
    };
    return { format: 'XML', document: (await import('./xml.ts')).parseXml(text), tables };
  }
  return openPlainText(text, separator);
}

/** Tells the format from the bytes, and loads its reader only then. */
export async function open(bytes: Uint8Array, options: ReadOptions): Promise<Content> {
  refuseUnreadable(bytes);
  if (isZip(bytes)) {
    const sheets = (await import('./xlsx.ts')).readWorkbook(bytes);
    return { format: 'xlsx', tables: () => sheets };
  }
  if (isParquet(bytes)) {
    const table = await (await import('./parquet.ts')).readParquet(bytes);
    return { format: 'Parquet', tables: () => [table] };
  }
  const { text, encoding, notes } = await decode(bytes, options.encoding);
  if (!/\S/.test(text))
    throw new Refusal('the file is empty', 'Export it again, with a header row and data.');
  const content = await openText(text, options.separator);
  return {
    ...content,
    conventions: { encoding, ...content.conventions },
    notes: [...notes, ...(content.notes ?? [])],
  };
}
