/** Unpacks and opens the files as they were given, and reads their tables. A file that has not changed is spared. */
import { groupBy } from '../model/collections.ts';
import type { Progress } from '../model/mapping.ts';
import type { Schema } from '../model/schema.ts';
import type { SourceFile } from '../model/source.ts';
import { providerNames } from './files/provider-name.ts';
import { isBystander, type PlainFile, unpack } from './files/unpack.ts';
import { type FileReading, lostFile } from './reports/file-reading.ts';
import { flawOf, note } from './flaw.ts';
import { open } from './formats/open.ts';
import type { OpenNative } from './native/native-files.ts';
import { readTableFile } from './table-file.ts';

/** A table is read at once, whereas a native file waits for its companions. */
type OpenedFile = FileReading | OpenNative;

export interface ReadSettings {
  readonly schemas: readonly Schema[];
  /** The type that is asked for. It chooses the sheet, and settles what a table leaves open. */
  readonly type?: string;
  readonly cache?: ReadCache;
  readonly onProgress?: (progress: Progress) => void;
}

/** It keeps only the files of the last call. */
interface ReadCache {
  files: readonly CachedFile[];
}

export function createReadCache(): ReadCache {
  return { files: [] };
}

async function openPlain(
  { name: source, options = {} }: SourceFile,
  { path, bytes }: PlainFile,
  fileProvider: string,
  { schemas, type }: ReadSettings,
): Promise<OpenedFile[]> {
  const name = { source, file: path };
  try {
    const content = await open(bytes, options);
    const { document, conventions, notes } = content;
    const native =
      document === undefined ? undefined : (await import('./native/recognise.ts')).recogniseNative(document);
    if (native) return [{ name, options, native, conventions, notes }];
    return readTableFile(name, content, { schemas, wanted: type, options, fileProvider });
  } catch (error) {
    return [lostFile(name, [flawOf(error)])];
  }
}

/** An archive that unpacks to more is unpacked anew when it is read again, since it can come to a gigabyte. */
const MOST_BYTES_KEPT = 50_000_000;

/** One file as it was given, which remembers what it was last read as. */
class CachedFile {
  readonly file: SourceFile;
  #paths: readonly string[] | undefined;
  #unpacked: Promise<PlainFile[]> | undefined;
  #last: { key: string; schemas: readonly Schema[]; opened: readonly OpenedFile[] } | undefined;

  /** `earlier` is the same file under other options, which have no bearing on what it unpacks to. */
  constructor(file: SourceFile, earlier?: CachedFile) {
    this.file = file;
    if (earlier) this.#unpacked = earlier.#unpacked;
  }

  /** The files within. An archive that cannot be unpacked has none, and `open` says why. */
  async paths(): Promise<readonly string[]> {
    if (this.#paths) return this.#paths;
    const files = await (this.#unpacked ??= unpack(this.file)).catch(() => []);
    return (this.#paths = files.map(({ path }) => path));
  }

  /** `providers` has, by path, the provider of a file that names none itself. */
  async open(providers: ReadonlyMap<string, string>, settings: ReadSettings): Promise<readonly OpenedFile[]> {
    const { schemas, type } = settings;
    const key = JSON.stringify([type, this.#paths?.map((path) => providers.get(path))]);
    const last = this.#last;
    const isSame =
      last?.schemas.length === schemas.length && last.schemas.every((known, at) => known === schemas[at]);
    if (isSame && last.key === key) return last.opened;

    const { name } = this.file;
    const opened: OpenedFile[] = [];
    const unpacked = this.#unpacked ?? unpack(this.file);
    this.#unpacked = undefined;
    try {
      const files = await unpacked;
      if (files.reduce((sum, { bytes }) => sum + bytes.length, 0) <= MOST_BYTES_KEPT)
        this.#unpacked = unpacked;
      for (const plain of files)
        opened.push(...(await openPlain(this.file, plain, providers.get(plain.path) ?? name, settings)));
    } catch (error) {
      opened.push(lostFile({ source: name, file: name }, [flawOf(error)]));
    }
    this.#last = { key, schemas, opened };
    return opened;
  }
}

const PASSED_OVER = note('not a data file, so it was passed over', 'Nothing needs mending.');

export async function openFiles(given: readonly SourceFile[], settings: ReadSettings): Promise<OpenedFile[]> {
  const { cache, onProgress } = settings;
  const cached = groupBy(cache?.files ?? [], ({ file }) => file.bytes);
  const files = given.map((file) => {
    const earlier = cached.get(file.bytes)?.find((known) => known.file.name === file.name);
    const isSame = earlier && JSON.stringify(earlier.file.options) === JSON.stringify(file.options);
    return isSame ? earlier : new CachedFile(file, earlier);
  });
  const paths: (readonly string[])[] = [];
  for (const file of files) paths.push(await file.paths());
  const providers = providerNames(paths.flat());
  const hasData = given.some(({ name }) => !isBystander(name));

  const opened: (readonly OpenedFile[])[] = [];
  for (const [at, file] of files.entries()) {
    const { name } = file.file;
    onProgress?.({ step: `Reading ${name}`, done: at / files.length });
    // It lies in a folder among the data, and is none itself.
    if (hasData && /[/\\]/.test(name) && isBystander(name))
      opened.push([lostFile({ source: name, file: name }, [PASSED_OVER])]);
    else opened.push(await file.open(providers, settings));
  }
  if (cache) cache.files = files;
  return opened.flat();
}

/** Native files are read last, and afresh each time, since what one yields depends on its companions. */
export async function readNative(
  files: readonly OpenedFile[],
  schemas: readonly Schema[],
): Promise<FileReading[]> {
  const readings = new Map<OpenNative | undefined, FileReading>();
  const waiting = files.filter((file) => 'native' in file);
  for (const group of groupBy(waiting, ({ native }) => native.adapter).values()) {
    const { readNativeFiles } = await import('./native/native-files.ts');
    readNativeFiles(group, schemas).forEach((reading, at) => readings.set(group[at], reading));
  }
  return files.flatMap((file) => ('native' in file ? (readings.get(file) ?? []) : file));
}
