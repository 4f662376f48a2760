import { groupBy } from '../../model/collections.ts';
import type { Problem } from '../../model/problem.ts';
import { keyOf, type RecordRef } from '../../model/record.ts';
import { type Group, type Mention, mentionsIn } from './layout.ts';

/** What a spreadsheet makes of a long number: `2.9E+11`. */
export const ROUNDED = /^(\d(?:\.\d+)?)E\+\d+$/i;

/** What a data frame makes of a column of whole numbers with gaps: `4390.0`. */
const WHOLE = /^(\d+)\.0+$/;

const MOST_LINES_NAMED = 5;

export function problemAt(file: string, { line, column, id }: Mention, check: string, mend: string): Problem {
  return { file, line, column, value: id, check, mend, lost: 'value' };
}

function repeatedIds(file: string, groups: readonly Group[]): { keys: Set<string>; problems: Problem[] } {
  const repeated = [...groupBy(mentionsIn(groups), keyOf)].filter(([, all]) => all.length > 1);
  const problems = repeated.flatMap(([, [first, ...rest]]) => {
    const lines = rest.slice(0, MOST_LINES_NAMED).map(({ line }) => line);
    const check = `the id is repeated on line ${lines.join(', ')}${rest.length > lines.length ? ' and more' : ''}, and is left out`;
    return first ? problemAt(file, first, check, 'Keep it on one row, and import the table again.') : [];
  });
  return { keys: new Set(repeated.map(([key]) => key)), problems };
}

export function keeping(groups: readonly Group[], isKept: (mention: Mention) => boolean): Group[] {
  return groups.map((group) => ({ ...group, mentions: group.mentions.filter(isKept) }));
}

/** Leaves in each group the ids that can be trusted, each once, and reports the others. */
export function audit(file: string, groups: readonly Group[], isPresent: (ref: RecordRef) => boolean) {
  const problems: Problem[] = [];
  const usable = (mention: Mention): Mention[] => {
    if (isPresent(mention)) return [mention];
    if (!ROUNDED.test(mention.id)) return [{ ...mention, id: mention.id.replace(WHOLE, '$1') }];
    const mend = 'Write the id again, in a cell formatted as text.';
    problems.push(problemAt(file, mention, 'a spreadsheet has ruined the id', mend));
    return [];
  };
  const mended = groups.map((group) => ({
    ...group,
    mentions: [
      ...new Map(group.mentions.flatMap(usable).map((mention) => [keyOf(mention), mention])).values(),
    ],
  }));
  const repeats = repeatedIds(file, mended);
  return {
    groups: keeping(mended, (mention) => !mention.isStray && !repeats.keys.has(keyOf(mention))),
    problems: [...problems, ...repeats.problems],
  };
}
