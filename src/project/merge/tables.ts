import type { Decision } from '../../model/decision.ts';
import type { Problem } from '../../model/problem.ts';
import type { PlainTable } from '../../read/index.ts';
import { unguardFormula } from '../../write/formulas.ts';
import type { Identity } from '../log/entries.ts';
import type { Answers, GivenAnswer } from './answers.ts';

type Verdict = Decision['verdict'];

/** The columns that tell our two tables of answers, and the prefix of the other record's. */
const KINDS = {
  questions: { needed: ['type', 'provider', 'id', 'candidate_provider', 'candidate_id'], other: 'candidate' },
  log: { needed: ['type', 'verdict', 'provider', 'id', 'other_provider', 'other_id'], other: 'other' },
};

/** What people write for each verdict. `n` is taken for the no that claims less. */
const WORDS: Readonly<Record<Verdict | 'skip', RegExp>> = {
  same: /^(same|accept(ed)?|a|yes|y|true|1|ok|[✓✔])$/,
  different: /^(different|reject(ed)?|r|no|n|false|0)$/,
  none: /^(none|no counterpart)$/,
  skip: /^(|s|skip(ped)?|\?+|-+)$/,
};

/** Twice the longer of our two header lines. */
const HEAD_BYTES = 300;

const ISO_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;

function plain(headers: readonly string[]): string[] {
  return headers.map((header) => header.trim().toLowerCase());
}

export function answerTableKind(headers: readonly string[]): keyof typeof KINDS | undefined {
  const own = plain(headers);
  return (['log', 'questions'] as const).find((kind) =>
    KINDS[kind].needed.every((name) => own.includes(name)),
  );
}

/** By its first line alone, so that every file can be asked. That tells only the tables that are text. */
export function isAnswerTable(bytes: Uint8Array): boolean {
  const [line = ''] = new TextDecoder().decode(bytes.subarray(0, HEAD_BYTES)).split('\n');
  return answerTableKind(line.split(/\W+/)) !== undefined;
}

/** The reverse of how a table names a record: "Aldermouth v Torvik, 2025-08-09". */
function identityIn(name: string, type: string): Identity | null {
  if (name === '') return null;
  if (type !== 'match') return { names: [name] };
  const [, teams = name, date] = /^(.*), (\d{4}-\d\d-\d\d)$/.exec(name) ?? [];
  return { names: teams.split(' v '), ...(date && { date }) };
}

function stateIn(cell: string): GivenAnswer['state'] {
  if (cell === '' || cell === 'standing') return 'standing';
  return cell === 'doubted' || cell === 'conflict' ? 'unsure' : 'withdrawn';
}

/** The answers in a decision log, or in a questions table whose `answer` column is filled in. */
export function answersInTable(file: string, { headers, rows }: PlainTable): Answers | undefined {
  const kind = answerTableKind(headers);
  if (!kind) return undefined;
  const { other } = KINDS[kind];
  const names = plain(headers);
  const column = kind === 'log' ? 'verdict' : 'answer';
  const problems: Problem[] = [];
  const mend = 'Write same, different or none, or leave it empty.';
  if (!names.includes(column)) {
    const check = 'the questions have no column headed answer';
    return { given: [], problems: [{ file, check, mend: `Add one. ${mend}`, lost: 'file' }] };
  }

  const given = rows.flatMap(({ line, cells }): GivenAnswer | [] => {
    const cell = (name: string): string => unguardFormula(cells[names.indexOf(name)]?.trim() ?? '');
    const word = cell(column).toLowerCase();
    const verdict = (Object.keys(WORDS) as (keyof typeof WORDS)[]).find((one) => WORDS[one].test(word));
    if (!verdict)
      problems.push({ file, line, column, value: cell(column), check: 'not an answer', mend, lost: 'row' });
    if (!verdict || verdict === 'skip') return [];
    const type = cell('type');
    const a = { provider: cell('provider'), id: cell('id') };
    const b = { provider: cell(`${other}_provider`), id: cell(`${other}_id`) };
    const isImported = cell('by') === 'import';
    const was = [cell('name'), cell(`${other}_name`)].map((name) => identityIn(name, type));
    // In a questions table, `by` can only be a column that the colleague has added.
    const by = cell('author') || (kind === 'questions' ? cell('by') : '');
    return {
      decision:
        verdict === 'none' ? { type, verdict, a, provider: b.provider, seen: [] } : { type, verdict, a, b },
      was: verdict === 'none' ? was.slice(0, 1) : was,
      authorship: {
        ...(by && { by }),
        how: isImported ? 'import' : cell('how') === 'bulk' ? 'bulk' : 'singly',
        ...(cell('from') && { from: cell('from') }),
      },
      time: ISO_TIME.test(cell('time')) ? cell('time') : undefined,
      state: kind === 'log' ? stateIn(cell('state')) : 'standing',
      line,
      settles: kind === 'questions' && /^(conflict|changed)$/.test(cell('kind')),
    };
  });
  return { given, problems };
}
