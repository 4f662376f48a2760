import { compareText } from '../../model/order.ts';
import { encodeText } from '../../write/text.ts';
import type { Project } from '../log/entries.ts';
import { saveContent } from './contents.ts';
import { FORMAT_NAME, FORMAT_VERSION } from './format.ts';

/** The rest of a list whose `[` ends a line. */
function* items(values: Iterable<object>): Generator<string> {
  let separator = '';
  for (const value of values) {
    yield `${separator}\n${JSON.stringify(value)}`;
    separator = ',';
  }
  yield '\n]';
}

function* pieces({ log, snapshot, contents }: Project): Generator<string> {
  yield `{"format":"${FORMAT_NAME}","version":${FORMAT_VERSION},\n"log":[`;
  yield* items(log);
  if (snapshot?.types) {
    yield `,\n"snapshot":{"entries":${snapshot.entries},"types":[`;
    yield* items(snapshot.types);
    yield '}';
  }
  yield ',\n"contents":{';
  for (const [at, [checksum, bytes]] of [...contents].sort(([a], [b]) => compareText(a, b)).entries()) {
    yield `${at === 0 ? '' : ','}\n"${checksum}":[`;
    yield* items(saveContent(bytes));
  }
  yield '\n}}\n';
}

/** JSON with a line for each entry and each part of a source, so that version control shows what was added. */
export function writeProjectFile(project: Project): Uint8Array<ArrayBuffer> {
  return encodeText(pieces(project));
}
