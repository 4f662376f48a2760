import * as v from 'valibot';
import { LOWEST_AUTO_LINK } from '../../model/settings.ts';
import type { Entry, Snapshot } from '../log/entries.ts';
import type { SavedPart } from './contents.ts';

const text = v.string();
const texts = v.array(text);
const whole = v.pipe(v.number(), v.integer(), v.minValue(0));
const flag = v.optional(v.boolean());
const time = v.pipe(text, v.isoTimestamp());

const ref = { provider: text, id: text };
const identity = v.object({ names: texts, date: v.optional(text) });
const member = v.object({ ...ref, was: v.optional(identity), lost: flag });

const authorship = v.object({
  by: v.optional(text),
  how: v.picklist(['singly', 'bulk', 'import']),
  from: v.optional(text),
});

const decision = v.variant('verdict', [
  v.object({
    type: text,
    verdict: v.picklist(['same', 'different']),
    a: v.object(ref),
    b: v.object(ref),
    imported: flag,
  }),
  v.object({
    type: text,
    verdict: v.literal('none'),
    a: v.object(ref),
    provider: text,
    seen: texts,
    imported: flag,
  }),
]);

const readOptions = v.partial(
  v.object({
    provider: text,
    renamed: v.record(text, text),
    type: text,
    encoding: text,
    separator: text,
    sheet: text,
    dateOrder: v.picklist(['day-first', 'month-first']),
    timeZone: text,
    team: text,
    columns: v.record(text, v.nullable(text)),
  }),
);

const source = v.object({
  name: text,
  checksum: text,
  size: whole,
  options: readOptions,
  headers: v.optional(texts),
  recognised: flag,
});

const tally = v.object({ count: whole, examples: texts });

const changes = v.object({
  type: text,
  added: tally,
  gone: tally,
  altered: tally,
  newIds: v.optional(tally),
  linksGained: tally,
  linksLost: tally,
  newQuestions: tally,
});

const move = v.object({
  type: text,
  from: text,
  to: text,
  whole: flag,
  redealt: flag,
  ids: v.array(v.object({ from: text, to: text, was: identity })),
});

const problem = v.object({
  file: text,
  line: v.optional(whole),
  column: v.optional(text),
  value: v.optional(text),
  check: text,
  mend: text,
  lost: v.picklist(['file', 'row', 'value', 'nothing']),
});

const share = (least: number) => v.pipe(v.number(), v.minValue(least), v.maxValue(1));

const nameTest = v.object({ method: v.picklist(['cosine', 'fuzzy', 'naive']), threshold: share(0) });

const settings = v.object({
  autoLink: share(LOWEST_AUTO_LINK),
  requireContext: v.boolean(),
  layers: v.record(
    text,
    v.record(text, v.partial(v.object({ off: v.boolean(), tests: v.array(nameTest), days: whole }))),
  ),
  priority: v.record(text, texts),
  ignoredColumns: v.optional(v.record(text, texts)),
});

const step = { time, title: text, note: v.optional(text) };

const entry = v.variant('kind', [
  v.object({
    kind: v.literal('files'),
    ...step,
    put: v.array(source),
    removed: texts,
    changes: v.array(changes),
    moves: v.optional(v.array(move)),
    reverses: v.optional(whole),
  }),
  v.object({
    kind: v.literal('decisions'),
    ...step,
    made: v.array(
      v.object({
        decision,
        was: v.array(v.nullable(identity)),
        authorship: v.optional(authorship),
        time: v.optional(time),
        conflict: flag,
      }),
    ),
    withdrawn: texts,
    problems: v.optional(v.array(problem)),
  }),
  v.object({ kind: v.literal('settings'), ...step, settings }),
  v.object({ kind: v.picklist(['undo', 'redo']), time }),
  v.object({ kind: v.literal('note'), step: whole, note: text }),
  v.object({
    kind: v.literal('ids'),
    type: text,
    imported: flag,
    ids: v.array(v.object({ id: text, members: v.array(member) })),
  }),
  v.object({ kind: v.literal('skip'), question: text }),
  v.object({ kind: v.literal('shed'), time, checksums: texts }),
  v.object({
    kind: v.literal('upgrade'),
    time,
    rereads: v.array(
      v.object({
        type: text,
        from: member,
        how: v.picklist(['followed', 'split', 'lost']),
        to: v.array(member),
      }),
    ),
    held: texts,
    report: v.optional(v.object({ changes: v.array(changes), linksUnknown: flag })),
  }),
]);

const numbers = v.array(v.number());

const recordColumns = v.object({
  type: text,
  providers: texts,
  files: texts,
  provider: numbers,
  id: texts,
  identity: texts,
  entity: numbers,
  rowCount: numbers,
  file: numbers,
  line: numbers,
  asked: numbers,
});

export interface SavedProject {
  readonly log: readonly Entry[];
  readonly snapshot?: Snapshot;
  readonly contents: Readonly<Record<string, readonly SavedPart[]>>;
}

const savedProject: v.GenericSchema<unknown, SavedProject> = v.object({
  log: v.array(entry),
  snapshot: v.optional(v.object({ entries: whole, types: v.optional(v.array(recordColumns)) })),
  contents: v.record(text, v.array(v.union([v.object({ text }), v.object({ base64: text })]))),
});

/** Settings and options are checked before they are logged, since a project that held them could not be opened again. */
const SCHEMAS = { project: savedProject, settings, options: readOptions };

/** Where and how a value departs from the present format, if it does. */
export function faultIn(kind: keyof typeof SCHEMAS, value: unknown): string | undefined {
  const [issue] = v.safeParse(SCHEMAS[kind], value, { abortEarly: true }).issues ?? [];
  return issue && `${v.getDotPath(issue) ?? 'the whole'}: ${issue.message}`;
}
