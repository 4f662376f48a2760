// One question as a line of the list: both sides, and what they agree and differ on.
import type { Mapping } from '../../model/mapping.ts';
import { compareText } from '../../model/order.ts';
import type { ProviderRecord } from '../../model/record.ts';
import type { Workspace } from '../../project/index.ts';
import { perSync } from './cache.ts';
import { twinsIn } from './comparison.ts';
import { countedColumns } from './counted-columns.ts';
import { describe } from './describe.ts';
import { compareFields, type FieldRow, plain } from './fields.ts';
import { markName } from './marks.ts';
import { isLost, type QueueItem, rivalsIn } from './queue.ts';
import { displacedBy } from './rivals.ts';

export type LineView = ReturnType<typeof lineOf> & { readonly key: string };

/** The fields that have a column where both sides have them. Any other is named only if it counts. */
const COLUMNS: Record<string, readonly string[] | undefined> = {
  player: ['team_name', 'birth_date', 'nationality', 'position', 'jersey_number'],
  match: ['match_date', 'kick_off', 'matchday', 'home_score', 'away_score'],
  team: ['country', 'competition_id', 'gender', 'age_group'],
};

/** So many questions, from all over the queue, show which fields the providers have in common. */
const SAMPLED = 60;

function isOnBothSides({ a, b }: FieldRow): boolean {
  return a.length > 0 && b.length > 0;
}

/** They stay the same as questions are answered. */
export const columnsOf = perSync((workspace, type: string) => {
  const mapping = workspace.mapping(type);
  const { questions } = workspace.sync.mapping(type);
  const rows = questions
    .filter((_, at) => at % Math.ceil(questions.length / SAMPLED) === 0)
    .flatMap(({ candidates }) => compareFields(workspace, mapping, candidates[0]).filter(isOnBothSides));
  return (COLUMNS[type] ?? []).flatMap((key) => {
    const row = rows.find((one) => one.key === key);
    return row ? { key, label: row.label } : [];
  });
});

/** A match has no name of its own, but goes by its teams. */
function namesOf(mapping: Mapping, rows: readonly FieldRow[], [a, b]: readonly [string, string]) {
  const own = rows.find(({ key }) => key === `${mapping.schema.type}_name`);
  if (own && isOnBothSides(own)) return own;
  return rows.length > 0
    ? { a: [{ segments: markName(a, [b]) }], b: [{ segments: markName(b, [a]) }] }
    : { a: [plain(a)], b: [plain(b)] };
}

export function lineOf(workspace: Workspace, item: QueueItem) {
  const { key, mapping, question } = item;
  const { type } = mapping.schema;
  const [best] = question.candidates;
  const view = (record: ProviderRecord) => describe(workspace, mapping, record);
  const [subject, candidate] = [view(best.a), view(best.b)];
  const rows = isLost(item) ? [] : [...compareFields(workspace, mapping, best), ...countedColumns(best)];
  const names = namesOf(mapping, rows, [subject.name, candidate.name]);
  // A provider keeps to one side, whichever of the two the question is about.
  const [left, right] =
    compareText(best.a.provider, best.b.provider) > 0 ? (['b', 'a'] as const) : (['a', 'b'] as const);
  const records = { a: subject, b: candidate };
  const rivals = rivalsIn(question, workspace, mapping);
  return {
    questionKey: key,
    type,
    isLost: isLost(item),
    subject,
    candidate,
    left: { ...records[left], names: names[left] },
    right: { ...records[right], names: names[right] },
    facts: rows
      .filter((row) => row !== names && (type !== 'match' || !row.key.endsWith('_team_name')))
      .map((row) => ({ ...row, a: row[left], b: row[right] })),
    reason: question.note ?? best.reason,
    adjustments: best.adjustments.map(({ badge }) => badge),
    rivals: rivals.map(view),
    twins: rivals.length > 0 && !isLost(item) ? twinsIn(workspace, mapping, best) : undefined,
    displaced: displacedBy(mapping, best.a, best.b).map(view),
    confidence: best.confidence,
  };
}
