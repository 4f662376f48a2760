export const PROJECT_EXTENSION = '.teamsheet';

export const FORMAT_NAME = 'teamsheet-project';

/**
 * The nth migration turns a file of version n into one of version n + 1.
 * To change the format, add one here, and a fixture of the new version beside the old ones.
 */
export const MIGRATIONS: readonly ((saved: object) => object)[] = [];

export const FORMAT_VERSION = MIGRATIONS.length + 1;

/** We write the format's name first. This leaves room for a tool that has indented the file. */
const HEAD_BYTES = 200;

export function isProjectFile(bytes: Uint8Array): boolean {
  const head = new TextDecoder().decode(bytes.subarray(0, HEAD_BYTES));
  return new RegExp(`^\\s*\\{[^[]*"format"\\s*:\\s*"${FORMAT_NAME}"`).test(head);
}
