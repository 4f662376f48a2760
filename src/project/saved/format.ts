export const PROJECT_EXTENSION = '.teamsheet';

export const FORMAT_NAME = 'teamsheet-project';

/** Version 1 had one part for each file, and no snapshot; but it pinned all ids whenever it was saved. */
function toVersion2(saved: object): object {
  const { log, contents } = saved as { log?: unknown; contents?: unknown };
  if (!Array.isArray(log) || typeof contents !== 'object' || contents === null) return saved;
  const parts = Object.entries(contents).map(
    ([checksum, part]: [string, unknown]) => [checksum, [part]] as const,
  );
  return { ...saved, snapshot: { entries: log.length }, contents: Object.fromEntries(parts) };
}

/**
 * The nth migration turns a file of version n into one of version n + 1.
 * To change the format, add one here, and a fixture of the new version beside the old ones.
 */
export const MIGRATIONS: readonly ((saved: object) => object)[] = [toVersion2];

export const FORMAT_VERSION = MIGRATIONS.length + 1;

/** We write the format's name first. This leaves room for a tool that has indented the file. */
const HEAD_BYTES = 200;

export function isProjectFile(bytes: Uint8Array): boolean {
  const head = new TextDecoder().decode(bytes.subarray(0, HEAD_BYTES));
  return new RegExp(`^\\s*\\{[^[]*"format"\\s*:\\s*"${FORMAT_NAME}"`).test(head);
}
