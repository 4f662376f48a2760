import Papa from 'papaparse';

export const SECOND = 'second';

/** The fields that the second provider copies. */
const COPIED = {
  team: ['team_name'],
  match: ['match_date', 'home_team_name', 'away_team_name', 'home_team_id', 'away_team_id'],
  player: ['player_name', 'birth_date', 'team_name'],
};

/** A second provider's file, with six in seven of a file's records. */
function secondFile(type, records) {
  const rows = records
    .filter((_, at) => at % 7 !== 6)
    .map(({ rows: [{ values }] }, at) => [`s${at}`, ...COPIED[type].map((field) => values[field] ?? '')]);
  const text = Papa.unparse([[`${SECOND}_${type}_id`, ...COPIED[type]], ...rows]);
  return { name: `${SECOND}-${type}.csv`, text, options: { type } };
}

/** Answers of every kind, spread over a mapping. */
function answersFor({ schema: { type }, entities, questions }) {
  const decided = entities.flatMap(({ records: [a, b] }, at) => {
    if (at % 3 > 0) return [];
    if (b) return { type, verdict: at % 4 === 0 ? 'different' : 'same', a, b };
    return a.provider === SECOND ? [] : { type, verdict: 'none', a, provider: SECOND };
  });
  const asked = questions.map(({ candidates: [{ a, b }] }, at) => ({
    type,
    verdict: at % 2 ? 'different' : 'same',
    a,
    b,
  }));
  return [...asked.slice(0, 40), ...decided.slice(0, 200)];
}

/** A project of one file and a second provider, with decisions and exported ids. Undefined if it cannot be read. */
export async function storedProject(Workspace, file) {
  const workspace = Workspace.create();
  if (!(await workspace.addFiles([file])).ok) return undefined;
  const listed = workspace.types.filter((type) => workspace.reports.some(({ counts }) => counts[type]));
  const recordsOf = (type) => workspace.mapping(type).entities.flatMap(({ records }) => records);
  const added = await workspace.addFiles(listed.map((type) => secondFile(type, recordsOf(type))));
  if (!added.ok) throw new Error(JSON.stringify(added.problems));
  for (const type of workspace.types)
    await workspace.decide(answersFor(workspace.mapping(type)), { overrule: true });
  await workspace.export(
    workspace.types.map((type) => ({ table: 'mapping', type })),
    'csv',
  );
  return { workspace, bytes: await workspace.toFile() };
}
