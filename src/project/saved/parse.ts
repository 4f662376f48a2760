const NEWLINE = 0x0a;

/** A line as we write it for an item of a list, or in version 1 for a source: its key, and its object. */
const OBJECT_LINE = /^("\w+":)?\{"/;

function decode(bytes: Uint8Array): string {
  return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
}

function* linesOf(bytes: Uint8Array): Generator<string> {
  for (let start = 0; start < bytes.length;) {
    const found = bytes.indexOf(NEWLINE, start);
    const end = found < 0 ? bytes.length : found;
    yield decode(bytes.subarray(start, end)).trimEnd();
    start = end + 1;
  }
}

function objectIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/**
 * Years of large files outgrow the longest string. So each line that is a whole object is parsed by itself,
 * and then the frame that is left, with a number in the place of each.
 */
function parseByLine(bytes: Uint8Array): unknown {
  const objects: unknown[] = [];
  let frame = '';
  for (const line of linesOf(bytes)) {
    const match = OBJECT_LINE.exec(line);
    const [key, comma] = [match?.[1] ?? '', line.endsWith(',') ? ',' : ''];
    const object = match ? objectIn(line.slice(key.length, line.length - comma.length)) : undefined;
    frame += object === undefined ? `${line}\n` : `${key}{"\\n":${objects.push(object) - 1}}${comma}\n`;
  }
  return JSON.parse(frame, (_, value: unknown) =>
    typeof value === 'object' && value !== null && '\n' in value ? objects[Number(value['\n'])] : value,
  );
}

/** Undefined where the bytes are no JSON object. */
export function parseProjectFile(bytes: Uint8Array): object | undefined {
  try {
    const parsed = parseByLine(bytes);
    return typeof parsed === 'object' && parsed !== null ? parsed : undefined;
  } catch {
    return undefined;
  }
}
