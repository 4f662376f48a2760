import type { Schema } from '../model/schema.ts';
import type { SourceFile } from '../model/source.ts';
import { isBystander, type PlainFile, unpack } from './files/unpack.ts';
import { type FileReading, lostFile } from './reports/file-reading.ts';
import { flawOf, note } from './flaw.ts';
import { open } from './formats/open.ts';
import type { OpenNative } from './native/native-files.ts';
import { readTableFile } from './table-file.ts';

export interface ReadContext {
  readonly schemas: readonly Schema[];
  /** The type that is asked for. It chooses the sheet, and settles what a table leaves open. */
  readonly type: string | undefined;
}

/** A table is read at once, whereas a native file waits for its companions. */
export type Opened = FileReading | OpenNative;

/** One file as it was given, which remembers what it was last read as. */
export class Source {
  readonly file: SourceFile;
  #paths: readonly string[] | undefined;
  /** Held only from `paths` until `open`. */
  #unpacked: Promise<PlainFile[]> | undefined;
  #last: { key: string; schemas: readonly Schema[]; opened: readonly Opened[] } | undefined;

  constructor(file: SourceFile) {
    this.file = file;
  }

  /** Whether it lies in a folder among the data, and is none itself. */
  get isBystander(): boolean {
    return /[/\\]/.test(this.file.name) && isBystander(this.file.name);
  }

  isOf({ name, bytes, options }: SourceFile): boolean {
    const { file } = this;
    return (
      name === file.name && bytes === file.bytes && JSON.stringify(options) === JSON.stringify(file.options)
    );
  }

  /** The files within. An archive that cannot be unpacked has none, and `open` says why. */
  async paths(): Promise<readonly string[]> {
    if (this.#paths) return this.#paths;
    this.#unpacked = unpack(this.file);
    const files = await this.#unpacked.catch(() => []);
    return (this.#paths = files.map(({ path }) => path));
  }

  passOver(): FileReading {
    const { name } = this.file;
    return lostFile({ source: name, file: name }, [
      note('not a data file, so it was passed over', 'Nothing needs mending.'),
    ]);
  }

  /** `providers` has, by path, the provider of a file that names none itself. */
  async open(providers: ReadonlyMap<string, string>, context: ReadContext): Promise<readonly Opened[]> {
    const { schemas, type } = context;
    const key = JSON.stringify([type, this.#paths?.map((path) => providers.get(path))]);
    const last = this.#last;
    const isSame =
      last?.schemas.length === schemas.length && last.schemas.every((known, at) => known === schemas[at]);
    if (isSame && last.key === key) return last.opened;

    const source = this.file.name;
    const opened: Opened[] = [];
    try {
      for (const file of await (this.#unpacked ?? unpack(this.file))) {
        const reading = this.#openPlain(file, providers.get(file.path) ?? source, context);
        opened.push(
          ...(await reading.catch((error: unknown) => [
            lostFile({ source, file: file.path }, [flawOf(error)]),
          ])),
        );
      }
    } catch (error) {
      opened.push(lostFile({ source, file: source }, [flawOf(error)]));
    }
    this.#unpacked = undefined;
    this.#last = { key, schemas, opened };
    return opened;
  }

  async #openPlain(
    { path, bytes }: PlainFile,
    fileProvider: string,
    { schemas, type }: ReadContext,
  ): Promise<Opened[]> {
    const { name: source, options = {} } = this.file;
    const name = { source, file: path };
    const content = await open(bytes, options);
    const { document, conventions, notes } = content;
    const native =
      document === undefined ? undefined : (await import('./native/recognise.ts')).recogniseNative(document);
    if (native) return [{ name, options, native, conventions, notes }];
    return readTableFile(name, content, { schemas, wanted: type, options, fileProvider });
  }
}
