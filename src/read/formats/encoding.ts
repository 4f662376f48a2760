import { type Flaw, note, Refusal } from '../flaw.ts';
import { fromWindows } from '../values/mojibake.ts';
import { decodeAs, strictUtf8 } from './text-decoder.ts';

interface Decoded {
  readonly text: string;
  readonly encoding: string;
  readonly notes: readonly Flaw[];
}

/** Commonest first, which settles ties. */
const CODE_PAGES = `windows-1252 windows-1250 windows-1254 iso-8859-2 windows-1257 macintosh cp850
  windows-1251 windows-1253 koi8-r windows-1256 windows-1255 euc-kr shift_jis gbk big5`.split(/\s+/);

/** Those that are told apart unaided. Any other name that `TextDecoder` knows can be given too. */
export const ENCODINGS: readonly string[] = ['utf-8', 'utf-16le', 'utf-16be', ...CODE_PAGES];

/** The names that Python and Windows give to code pages, where the Encoding Standard has others. */
const ALIASES: Readonly<Record<string, string | undefined>> = {
  850: 'cp850',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
};

export function labelOf(encoding: string): string {
  return ALIASES[/^(?:cp|ibm)-?(\d+)$/i.exec(encoding)?.[1] ?? ''] ?? encoding;
}

/** Enough of a file's start to tell text from binary. */
const SNIFF_LENGTH = 4096;

/** Random bytes are one tenth control characters; text has next to none. */
const BINARY_SHARE = 0.02;

// eslint-disable-next-line no-control-regex -- control characters are what it looks for
const CONTROL = /[\0-\x08\x0e-\x19\x1b]/g;

const DECLARED = /^(?:<\?xml[^>]*encoding|\s*<[^]{0,2000}?<meta[^>]*charset)=["']?([\w-]+)/i;

/** By its byte-order mark, or else by the zero that stands beside each Latin letter. */
export function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, SNIFF_LENGTH);
  if (!start.includes(0)) return undefined;
  const zeros = (side: number) => start.filter((byte, at) => byte === 0 && at % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < start.length / 8) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function refuseBinary(text: string): void {
  const start = text.slice(0, SNIFF_LENGTH);
  if ((start.match(CONTROL)?.length ?? 0) <= Math.max(1, start.length * BINARY_SHARE)) return;
  throw new Refusal(
    'a binary file, not a table or a provider file',
    'Export the data as CSV, xlsx, JSON or Parquet.',
  );
}

async function decodeGiven(bytes: Uint8Array, encoding: string): Promise<string> {
  const { decodeCodePage } = await import('./code-pages.ts');
  const text = decodeCodePage(bytes, labelOf(encoding));
  if (text !== undefined) return text;
  throw new Refusal('not an encoding', 'Name one such as utf-8, utf-16le or windows-1252.', {
    value: encoding,
  });
}

/** Files pasted together can be UTF-8 in most lines and a code page in the rest. */
function decodeMixed(bytes: Uint8Array): string {
  const lines: string[] = [];
  for (let start = 0; start < bytes.length;) {
    const end = bytes.indexOf(0x0a, start) + 1 || bytes.length;
    const line = bytes.subarray(start, end);
    lines.push(strictUtf8(line) ?? fromWindows(decodeAs(line, 'windows-1252')));
    start = end;
  }
  return lines.join('');
}

/** Decoders put U+FFFD for bytes that they cannot read. */
function lineOfLostLetter(text: string): number {
  return text.slice(0, text.indexOf('\ufffd')).split(/\r\n?|\n/).length;
}

async function decodeLegacy(bytes: Uint8Array): Promise<Decoded> {
  const loose = decodeAs(bytes, 'utf-8');
  refuseBinary(loose);
  const declared = DECLARED.exec(loose)?.[1]?.toLowerCase();
  if (declared && !declared.startsWith('utf')) {
    return { text: await decodeGiven(bytes, declared), encoding: declared, notes: [] };
  }
  const line = lineOfLostLetter(loose);
  const mend = 'If accented letters look wrong, set the encoding.';
  const broken = loose.split('\ufffd').length - 1;
  if (loose.replace(/[ -~\s\ufffd]+/g, '').length >= broken) {
    const check = 'some lines are not UTF-8, and were read as windows-1252';
    return { text: decodeMixed(bytes), encoding: 'utf-8', notes: [note(check, mend, { line })] };
  }
  const { guessCodePage } = await import('./code-pages.ts');
  const encoding = guessCodePage(bytes, CODE_PAGES);
  const notes = [note(`not UTF-8, so it was read as ${encoding}`, mend, { line })];
  return { text: await decodeGiven(bytes, encoding), encoding, notes };
}

async function decodeAny(bytes: Uint8Array, given?: string): Promise<Decoded> {
  if (given) return { text: await decodeGiven(bytes, given), encoding: given, notes: [] };
  const encoding = wideEncoding(bytes) ?? 'utf-8';
  const text = encoding === 'utf-8' ? strictUtf8(bytes) : decodeAs(bytes, encoding);
  return text === undefined ? decodeLegacy(bytes) : { text, encoding, notes: [] };
}

export async function decode(bytes: Uint8Array, given?: string): Promise<Decoded> {
  const decoded = await decodeAny(bytes, given);
  // DOS programs end a file with Ctrl+Z, and some exports add a second byte-order mark.
  const { text } = decoded;
  const trimmed = text.slice(text.startsWith('\ufeff') ? 1 : 0, text.endsWith('\x1a') ? -1 : undefined);
  refuseBinary(trimmed);
  if (!text.includes('\ufffd')) return { ...decoded, text: trimmed };
  const mend = given ? 'Check the encoding.' : 'Export the file again from its source, as UTF-8.';
  const lost = note('letters are lost, and stand as \ufffd', mend, { line: lineOfLostLetter(text) });
  return { ...decoded, text: trimmed, notes: [...decoded.notes, lost] };
}
