import { groupBy } from '../../model/collections.ts';
import type { ReadOptions } from '../../model/source.ts';
import { count } from '../../model/wording.ts';
import type { Revision } from '../log/entries.ts';
import { checksumOf } from '../sources/checksum.ts';
import { type InputFile, sourceFileOf } from '../sources/input.ts';

export type IncomingFile = InputFile & {
  /**
   * The source that this is a revision of, or null to add it whatever its name, as its own provider's.
   * By default, the source of its name, or one that it is recognised to revise.
   */
  readonly replaces?: string | null;
  /** It replaces no source, though its provider is still recognised. */
  readonly adds?: boolean;
};

export interface RecognisedAs {
  /** The source that the file goes with, and its provider. */
  readonly earlier: string;
  readonly provider: string;
  /** The provider that the file would be by itself. */
  readonly ownProvider: string;
  /** As a clause: "a similar name, similar columns and 554 of the 554 ids". */
  readonly because: string;
}

export interface FilePlan {
  readonly name: string;
  readonly action: 'unchanged' | 'revision' | 'addition';
  /** The name that it has, or gets, in the project. */
  readonly source: string;
  /** Where its name, columns and ids showed it to go with an earlier file. */
  readonly recognised?: RecognisedAs;
  /** @internal Nothing could be read from it. It is kept only so that it can be corrected. */
  readonly isUnreadable?: true;
}

export interface PlannedFile {
  readonly plan: FilePlan;
  readonly source: Revision;
  readonly bytes: Uint8Array;
  /** Nobody has said what it is to the earlier files, so that is for its contents to show. */
  readonly isOpen: boolean;
  readonly adds: boolean;
}

/** Lays corrections over earlier ones, so that a revision is read like the one before it. */
export function withOptions(before: ReadOptions, given: ReadOptions): ReadOptions {
  const options: ReadOptions = { ...before, ...withoutBlanks(given) };
  return before.columns && given.columns
    ? { ...options, columns: { ...before.columns, ...given.columns } }
    : options;
}

export function withoutBlanks(options: ReadOptions): ReadOptions {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

/** A provider that is named outright is no longer one that was recognised. */
export function withProviderOf(
  source: Revision,
  { provider = source.options.provider }: ReadOptions,
): Revision {
  return source.recognised && provider !== source.options.provider
    ? { ...source, recognised: false }
    : source;
}

function isReadAs({ options }: Revision, given: ReadOptions): boolean {
  return JSON.stringify(withOptions(options, given)) === JSON.stringify(options);
}

/** A folder keeps the file's own name, and so its provider. */
function freeName(name: string, taken: ReadonlySet<string>): string {
  let free = name;
  for (let copy = 2; taken.has(free); copy++) free = `copy ${copy}/${name}`;
  return free;
}

/** Files are known by checksum, and then by name. */
export async function planFiles(
  files: readonly IncomingFile[],
  sources: readonly Revision[],
): Promise<PlannedFile[]> {
  const replaceable = new Map(sources.map((source) => [source.name, source]));
  const byChecksum = groupBy(sources, ({ checksum }) => checksum);
  const taken = new Set(replaceable.keys());
  const planned: PlannedFile[] = [];
  for (const file of files) {
    const { name, bytes, options = {} } = sourceFileOf(file);
    const { adds = false, replaces = adds ? null : name } = file;
    const checksum = await checksumOf(bytes);
    const earlier = replaces === null ? undefined : replaceable.get(replaces);
    const twins = earlier ? [earlier] : (byChecksum.get(checksum) ?? []);
    const twin = twins.find((source) => source.checksum === checksum && isReadAs(source, options));
    const source = twin ?? {
      ...(earlier && withProviderOf(earlier, options)),
      name: earlier?.name ?? freeName(name, taken),
      checksum,
      size: bytes.length,
      options: withOptions(earlier?.options ?? {}, options),
    };
    taken.add(source.name);
    if (earlier) replaceable.delete(earlier.name);
    const action = twin ? 'unchanged' : earlier ? 'revision' : 'addition';
    const isOpen = action === 'addition' && file.replaces !== null;
    planned.push({ plan: { name, action, source: source.name }, source, bytes, isOpen, adds });
  }
  return planned;
}

export function listNames(names: readonly string[]): string {
  return names.length > 3 ? count(names.length, 'file') : names.join(', ');
}

/** `unreadBefore` are the sources that gave nothing until now, so that a revision of one is the first to add anything. */
export function describePlans(plans: readonly FilePlan[], unreadBefore: ReadonlySet<string>): string {
  const verbOf = ({ action, source, isUnreadable }: FilePlan) => {
    if (isUnreadable) return 'Could not read';
    return action === 'addition' || unreadBefore.has(source) ? 'Added' : 'Updated';
  };
  const nameOf = ({ name, action, source, recognised }: FilePlan) =>
    recognised && action === 'revision' ? `${source} from ${name}` : source;
  const byVerb = groupBy(
    plans.filter(({ action }) => action !== 'unchanged'),
    verbOf,
  );
  return (['Added', 'Updated', 'Could not read'] as const)
    .flatMap((verb) => {
      const own = byVerb.get(verb);
      return own ? `${verb} ${listNames(own.map(nameOf))}` : [];
    })
    .join('. ');
}
