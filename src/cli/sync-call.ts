import { mergedFieldsOf } from '../model/schema.ts';
import { builtInSchemas } from '../model/schemas.ts';
import { LOWEST_AUTO_LINK } from '../model/settings.ts';
import type { Settings } from '../project/index.ts';
import { FORMATS } from '../write/index.ts';
import { Arguments } from './arguments.ts';
import { correctionsIn, TYPES } from './corrections.ts';
import { UsageError } from './errors.ts';
import { OUTPUT_OPTIONS, READ_OPTIONS, SYNC_OPTIONS } from './options.ts';
import { destinationOf } from './output.ts';

const PROJECT_FLAGS = ['remove', 'roll-back', 'revise', 'rename', 'shed'] as const;

function renamingOf(value: string): { from: string; to: string } {
  const [, from, to] = /^(.+)=\s*(\S.*)$/.exec(value) ?? [];
  if (from === undefined || to === undefined)
    throw new UsageError('--rename takes OLD=NEW, such as --rename export=wyscout.');
  return { from, to };
}

function autoLinkOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const share = text.endsWith('%') ? Number(text.slice(0, -1)) / 100 : Number(text);
  if (share >= LOWEST_AUTO_LINK && share <= 1) return share;
  throw new UsageError(`--auto-link takes a number from ${LOWEST_AUTO_LINK} to 1; not "${text}".`);
}

function priorityOf(values: readonly string[]): Settings['priority'] {
  const fields = new Set(builtInSchemas.flatMap(mergedFieldsOf).map(({ name }) => name));
  const entries = values.map((value) => {
    const [, field = '*', providers = ''] = /^(?:(.*?)=)?(.*)$/s.exec(value) ?? [];
    if (field !== '*' && !fields.has(field))
      throw new UsageError(`--priority knows no field "${field}". There are: ${[...fields].join(', ')}.`);
    return [
      field,
      providers
        .split(',')
        .map((provider) => provider.trim())
        .filter(Boolean),
    ] as const;
  });
  return Object.fromEntries(entries);
}

export type SyncCall = ReturnType<typeof readSyncCall>;

/** Checks all that can be checked before a file is touched. */
export function readSyncCall(words: string[]) {
  const args = new Arguments(words, { ...OUTPUT_OPTIONS, ...SYNC_OPTIONS, ...READ_OPTIONS });
  args.atMostOne('out', 'out-dir');
  args.atMostOne('table', 'join', 'out-dir');
  args.atMostOne('table', 'join', 'long');
  args.atMostOne('require-context', 'no-require-context');
  const project = args.get('project');
  if (project === undefined && args.words.length === 0)
    throw new UsageError('sync needs files, or a --project.');
  const idle = PROJECT_FLAGS.find((name) => args.has(name));
  if (project === undefined && idle) throw new UsageError(`--${idle} needs a --project.`);
  const format = args.choice('format', FORMATS);
  const folder = args.get('out-dir');
  return {
    files: args.words,
    corrections: correctionsIn(args.flags),
    type: args.choice('type', TYPES),
    project,
    mappings: args.all('mapping'),
    merges: args.all('merge'),
    by: args.get('by'),
    renamings: args.all('rename').map(renamingOf),
    shed: args.has('shed'),
    removals: args.all('remove'),
    rollBack: args.has('roll-back'),
    autoLink: autoLinkOf(args.get('auto-link')),
    requireContext: args.has('require-context') || (args.has('no-require-context') ? false : undefined),
    switches: { off: args.all('ignore-column'), on: args.all('use-column') },
    priority: priorityOf(args.all('priority')),
    destination:
      folder === undefined
        ? destinationOf(args.get('out'), format)
        : { path: undefined, format: format ?? 'csv' },
    folder,
    table: args.choice('table', ['questions', 'flags', 'decisions', 'redirects']),
    join: args.get('join'),
    long: args.has('long'),
    acceptSuggestions: args.has('accept-suggestions'),
    problems: args.get('problems'),
    verbose: args.has('verbose'),
  };
}
