// Why a table's ids are not those of any loaded record.
import { groupBy } from '../../model/collections.ts';
import type { Mapping } from '../../model/mapping.ts';
import type { Problem } from '../../model/problem.ts';
import type { Run } from '../run.ts';
import { ROUNDED } from './audit.ts';
import type { Mention } from './layout.ts';

/** The ids of one provider that no loaded record has, for one likely cause. */
export interface UnknownIds {
  readonly provider: string;
  readonly count: number;
  /** As a clause. */
  readonly cause: string;
  /** Whether their links wait for a later file, or else are left out. */
  readonly isKept: boolean;
  /** One for each id, or for all where the provider is not loaded. */
  readonly problems: readonly Problem[];
}

interface Cause {
  readonly cause: string;
  readonly mend: string;
  readonly isKept: boolean;
  /** The loaded id that was probably meant. */
  readonly meant?: string;
}

/** A few ids of one numbering are always found in another. Nearly all of them are not. */
const NEARLY_ALL = 0.8;

const AS_IN_FILE = 'Write the id as the provider’s file has it, and import the table again.';

const NOT_LISTED: Cause = {
  cause: 'probably of another season or competition',
  mend: 'Its links hold once a file has the id.',
  isKept: true,
};

const NOT_LOADED: Cause = {
  ...NOT_LISTED,
  cause: 'that provider is not loaded',
  mend: 'Its links hold once its file is added.',
};

/** Ways in which one id comes to be written in two forms. Each gives what the forms have in common. */
const SLIPS: readonly { cause: string; mend?: string; cores: (id: string) => string[] }[] = [
  {
    cause: 'the leading zeros differ, as after a spreadsheet took it for a number',
    mend: 'Format the column as text, restore the zeros, and import the table again.',
    cores: (id) => [id.replace(/^0+(?=.)/, '')],
  },
  { cause: 'the capitals differ', cores: (id) => [id.toLowerCase()] },
  {
    cause: 'it is written with digit separators',
    cores: (id) => (/^\d{1,3}([,. ']\d{3})+$/.test(id) ? [id.replace(/\D/g, '')] : []),
  },
  {
    cause: 'one has a prefix that the other lacks',
    cores: (id) => /^[a-z]+[-_:]?(\d+)$/i.exec(id)?.slice(1) ?? [],
  },
  {
    cause: 'one is a link, and the other the id within it',
    cores: (id) => (id.includes('/') ? id.split(/[/?=&]/).filter((part) => /\d/.test(part)) : []),
  },
];

/** Whether `a` is the id `b`, written in another way or rounded. */
export function isSlip(a: string, b: string): boolean {
  const digits = ROUNDED.exec(a)?.[1]?.replace('.', '').length;
  if (digits !== undefined) return Number(Number(b).toPrecision(Math.min(digits, 100))) === Number(a);
  return SLIPS.some(({ cores }) => cores(a).includes(b) || cores(b).includes(a));
}

function slipFinder({ entities }: Mapping, provider: string): (id: string) => Cause | undefined {
  const ids = entities.flatMap(({ records }) =>
    records.flatMap((one) => (one.provider === provider ? one.id : [])),
  );
  const loaded = new Set(ids);
  const byCore = SLIPS.map(({ cores }) => new Map(ids.flatMap((id) => cores(id).map((core) => [core, id]))));
  return (id) =>
    SLIPS.flatMap(({ cause, mend = AS_IN_FILE, cores }, at) => {
      const meant = byCore[at]?.get(id) ?? cores(id).find((core) => loaded.has(core));
      return meant === undefined ? [] : { cause, mend, isKept: false, meant };
    })[0];
}

/** For a column that is headed with the wrong provider or type. */
function misplaced(
  run: Run,
  type: string,
  column: readonly Mention[],
  absent: readonly Mention[],
): Cause | undefined {
  if (absent.length < column.length * NEARLY_ALL) return undefined;
  const owners = run.types.flatMap((other) =>
    run.sync.mapping(other).providers.map((provider) => ({ other, provider })),
  );
  const owner = owners.find(
    ({ other, provider }) =>
      absent.filter(({ id }) => run.recordOf(other, { provider, id })).length >= absent.length * NEARLY_ALL,
  );
  if (!owner) return undefined;
  const cause = `the column seems to hold ${owner.provider}’s ${owner.other === type ? '' : `${owner.other} `}ids`;
  return { ...NOT_LISTED, cause, mend: 'Check its header, and import the table again.' };
}

/** Sorts the ids that no loaded record has by their likely causes. Gives also those that are surely miswritten. */
export function unknownIds(run: Run, file: string, type: string, mentions: readonly Mention[]) {
  const mapping = run.sync.mapping(type);
  const causes = [...groupBy(mentions, ({ provider }) => provider)].flatMap(([provider, column]) => {
    const absent = column.filter((mention) => !mapping.recordOf(mention));
    if (absent.length === 0) return [];
    if (!mapping.providers.includes(provider)) return absent.map((mention) => ({ mention, ...NOT_LOADED }));
    const general = misplaced(run, type, column, absent) ?? NOT_LISTED;
    const slipIn = slipFinder(mapping, provider);
    return absent.map((mention) => ({ mention, ...(slipIn(mention.id) ?? general) }));
  });

  const problemOf = ({ mention, cause, mend, isKept, meant }: (typeof causes)[number]): Problem => ({
    file,
    line: mention.line,
    column: mention.column,
    value: mention.id,
    check: `no loaded ${type} of ${mention.provider} has this id${meant === undefined ? '' : `, but one has ${meant}`}: ${cause}`,
    mend,
    lost: isKept ? 'nothing' : 'value',
  });
  const groups = groupBy(causes, ({ mention, cause }) => `${mention.provider} ${cause}`);
  const unknown = [...groups.values()].flatMap((own): UnknownIds | [] => {
    const [first] = own;
    if (!first) return [];
    const { mention, cause, isKept } = first;
    const problems = (cause === NOT_LOADED.cause ? [first] : own).map(problemOf);
    return { provider: mention.provider, count: own.length, cause, isKept, problems };
  });
  return { unknown, miswritten: new Set(causes.flatMap(({ mention, isKept }) => (isKept ? [] : mention))) };
}
