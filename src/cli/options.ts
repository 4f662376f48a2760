interface Option {
  /** What follows the flag. A switch has none. */
  readonly value?: string;
  readonly repeats?: boolean;
  readonly help: string;
}

export type Options = Readonly<Record<string, Option>>;

export const SERVE_OPTIONS = {
  port: { value: 'N', help: 'The port on 127.0.0.1 (default 4711; 0 takes any that is free)' },
  'no-open': { help: 'Do not open a browser' },
} satisfies Options;

/** For `sync` and `inspect`. */
export const OUTPUT_OPTIONS = {
  type: { value: 'TYPE', help: 'player, team or match (default: players, else matches, else teams)' },
  out: { value: 'FILE', help: 'Write to a file, in the format that its extension names' },
  format: { value: 'FORMAT', help: 'csv (the default), xlsx, json or parquet' },
  problems: { value: 'FILE', help: 'Also write every failed check: file, line, column, value, check' },
} satisfies Options;

export const SYNC_OPTIONS = {
  'out-dir': { value: 'DIR', help: 'Write all tables and the open questions into a folder' },
  long: { help: 'One row per record instead of one per entity' },
  table: { value: 'NAME', help: 'Give another table: questions, flags, decisions or redirects' },
  join: { value: 'FILE', help: 'Give one of the files, with the other providers’ ids joined on' },
  'accept-suggestions': { help: 'Also join each question’s best candidate, if more likely than not' },
  mapping: { value: 'FILE', repeats: true, help: 'Take an existing mapping table as decisions' },
  merge: {
    value: 'FILE',
    repeats: true,
    help: 'Take a colleague’s answers: a project, decision log or questions table',
  },
  by: { value: 'NAME', help: 'Who makes this run’s decisions, and gave merged answers that name nobody' },
  project: { value: 'FILE', help: 'Create or update a project: decisions, settings and ids carry over' },
  remove: { value: 'NAME', repeats: true, help: 'Take a file out of the project' },
  revise: { value: 'NAME', repeats: true, help: 'The file is a new revision of this one in the project' },
  add: { help: 'The file adds to its provider, and replaces none in the project' },
  rename: { value: 'OLD=NEW', repeats: true, help: 'Give a provider another name in all its files' },
  shed: { help: 'Drop the project’s old revisions for good; decisions and ids stay' },
  'roll-back': { help: 'Reverse the project’s last change of files' },
  'auto-link': { value: 'N', help: 'The confidence from which to link unasked, 0.51 to 1' },
  'require-context': { help: 'Require equal competition and season, and equal match for players' },
  'no-require-context': { help: 'Switch that off again in a project' },
  'ignore-column': {
    value: 'NAME',
    repeats: true,
    help: 'Do not count a shared column, or a field such as height, as evidence',
  },
  'use-column': { value: 'NAME', repeats: true, help: 'Count it again in a project' },
  priority: {
    value: '[FIELD=]A,B',
    repeats: true,
    help: 'Whose values come first, for one field or for all',
  },
  verbose: { help: 'Log each provider pair and layer with its counts' },
} satisfies Options;

export const READ_OPTIONS = {
  for: {
    value: 'FILE',
    repeats: true,
    help: 'The corrections that follow are for this file or folder alone',
  },
  column: {
    value: 'HEADER=FIELD',
    repeats: true,
    help: 'Read a column as a field or as id; HEADER= leaves it unused',
  },
  'read-as': { value: 'TYPE', repeats: true, help: 'The file lists this type' },
  'date-order': { value: 'ORDER', repeats: true, help: 'day-first or month-first' },
  'time-zone': { value: 'ZONE', repeats: true, help: 'Date timestamps in this zone, such as Europe/London' },
  encoding: { value: 'NAME', repeats: true, help: 'Such as utf-8, utf-16le or windows-1250' },
  separator: { value: 'CHAR', repeats: true, help: 'One character, or tab' },
  sheet: { value: 'NAME', repeats: true, help: 'The sheet of a workbook, list in JSON or table of a page' },
  team: { value: 'NAME', repeats: true, help: 'Whose squad or list of matches the file is' },
} satisfies Options;

function describe(options: Options): string {
  const lines = Object.entries(options).map(
    ([name, { value = '', help }]) => `  ${`--${name} ${value}`.padEnd(25)} ${help}`,
  );
  return lines.join('\n');
}

export function helpText(): string {
  return `Teamsheet joins football data providers’ ids for players, teams and matches.

  teamsheet                 Serve the workbench on this machine
  teamsheet sync FILE...    Print the mapping table
  teamsheet inspect FILE... Print the records as they were read
  teamsheet --version

A FILE may be a folder. NAME=FILE names its provider.

Serving
${describe(SERVE_OPTIONS)}

Output, for sync and inspect
${describe(OUTPUT_OPTIONS)}

Syncing
${describe(SYNC_OPTIONS)}

Corrections of reading, for sync and inspect
${describe(READ_OPTIONS)}

Exit codes: 0 done, 1 input that cannot be used, 2 a wrong call.
`;
}
