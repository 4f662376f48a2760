const NEWLINE = 0x0a;

/** The lines of `writeProjectFile` that hold neither an entry nor a source. */
const [LOG, END_OF_LOG, CONTENTS, END] = ['"log":[', '],', '"contents":{', '}}'];

function decode(bytes: Uint8Array): string {
  return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
}

function linesOf(bytes: Uint8Array): string[] {
  const lines: string[] = [];
  for (let start = 0; start < bytes.length;) {
    const found = bytes.indexOf(NEWLINE, start);
    const end = found < 0 ? bytes.length : found;
    lines.push(decode(bytes.subarray(start, end)).trimEnd());
    start = end + 1;
  }
  return lines;
}

/** Years of large files outgrow the longest string, so a file as we write it is parsed a line at a time. */
function parseByLine(bytes: Uint8Array): object | undefined {
  const lines = linesOf(bytes);
  const middle = lines.indexOf(END_OF_LOG);
  if (lines[1] !== LOG || lines[middle + 1] !== CONTENTS || lines.at(-1) !== END) return undefined;
  const bare = (line = ''): string => (line.endsWith(',') ? line.slice(0, -1) : line);
  const contents = lines
    .slice(middle + 2, -1)
    .flatMap((line) => Object.entries(JSON.parse(`{${bare(line)}}`) as object));
  return {
    ...(JSON.parse(`${bare(lines[0])}}`) as object),
    log: lines.slice(2, middle).map((line): unknown => JSON.parse(bare(line))),
    contents: Object.fromEntries(contents),
  };
}

/** Undefined where the bytes are no JSON object. */
export function parseProjectFile(bytes: Uint8Array): object | undefined {
  try {
    const parsed: unknown = parseByLine(bytes) ?? JSON.parse(decode(bytes));
    return typeof parsed === 'object' && parsed !== null ? parsed : undefined;
  } catch {
    return undefined;
  }
}
