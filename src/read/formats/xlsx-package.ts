/** The parts of a workbook, which may lie anywhere in its zip: relationships say where (ECMA-376, part 2). */
import { type ZipEntry, zipEntries } from '../files/zip.ts';
import { checkUnpackedSize } from '../limits.ts';
import { wideEncoding } from './encoding.ts';
import { scanXml, type XmlListener } from './xml.ts';

const CHUNK_BYTES = 1_000_000;

function* chunksOf(bytes: Uint8Array): Generator<string> {
  const decoder = new TextDecoder(wideEncoding(bytes));
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    yield decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true });
  }
}

/** A target is a relative address, with `..` and percent signs. Names of parts ignore case. */
function resolve(target: string, from = ''): string {
  const base = `file:///${from}`;
  return URL.canParse(target, base) ? new URL(target, base).pathname.slice(1).toLowerCase() : '';
}

export class Package {
  readonly #parts: ReadonlyMap<string, ZipEntry>;
  #unpackedSize = 0;

  constructor(bytes: Uint8Array) {
    this.#parts = new Map(zipEntries(bytes).map((entry) => [resolve(entry.path), entry]));
  }

  has(path: string): boolean {
    return this.#parts.has(resolve(path));
  }

  /** Reads one part, if the workbook has it. */
  scan(path: string, listener: XmlListener): void {
    const entry = this.#parts.get(resolve(path));
    checkUnpackedSize((this.#unpackedSize += entry?.size ?? 0));
    if (entry) scanXml(chunksOf(entry.unpack()), listener);
  }

  /** The paths that a part refers to, by the relationship's id and by its type. The package's own are under ''. */
  relationsOf(path: string): Map<string | undefined, string> {
    const paths = new Map<string | undefined, string>();
    this.scan(path.replace(/[^/]*$/, '_rels/$&.rels'), {
      open(_, { Id, Type = '', Target }) {
        if (Target === undefined) return;
        const target = resolve(Target.replaceAll('\\', '/'), path);
        paths.set(Id, target).set(Type.split('/').at(-1), target);
      },
    });
    return paths;
  }
}
