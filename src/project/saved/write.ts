import { encodeText } from '../../write/text.ts';
import type { Project } from '../project.ts';
import { saveContent } from './contents.ts';
import { FORMAT_NAME, FORMAT_VERSION } from './format.ts';

function* pieces({ log, contents }: Project): Generator<string> {
  yield `{"format":"${FORMAT_NAME}","version":${FORMAT_VERSION},\n"log":[`;
  for (const [at, entry] of log.entries()) yield `${at === 0 ? '' : ','}\n${JSON.stringify(entry)}`;
  yield '\n],\n"contents":{';
  for (const [at, [checksum, bytes]] of [...contents].sort(([a], [b]) => (a < b ? -1 : 1)).entries()) {
    yield `${at === 0 ? '' : ','}\n"${checksum}":${JSON.stringify(saveContent(bytes))}`;
  }
  yield '\n}}\n';
}

/** JSON with a line for each entry and each source, so that version control shows what was added. */
export function writeProjectFile(project: Project): Uint8Array<ArrayBuffer> {
  return encodeText(pieces(project));
}
