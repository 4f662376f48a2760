import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { Workspace } from '../../src/project/index.ts';
import {
  different,
  exported,
  file,
  none,
  partners,
  PEOPLE,
  players,
  reopened,
  rowsOf,
  same,
  STRANGER,
  twoProviders,
  valueOf,
  workspaceOf,
} from './helpers.ts';

/** A colleague's copy of a project, on a clock that gives each step its own time. */
async function copyFor(by, workspace) {
  let minute = 0;
  const now = () => new Date(Date.UTC(2026, 0, by.length, 9, minute++));
  return valueOf(await Workspace.fromFile({ name: 'p', bytes: await workspace.toFile() }, { by, now }));
}

const log = async (workspace) => rowsOf(await exported(workspace, { table: 'decisions' }));
const conflicts = (workspace) =>
  workspace.mapping('player').questions.filter(({ kind }) => kind === 'conflict');
const outcomes = (merged) =>
  Object.fromEntries(Object.entries(valueOf(merged).outcomes).filter(([, count]) => count > 0));

const FORMS = [
  ['project file', async (workspace) => ({ name: 'ana.teamsheet', bytes: await workspace.toFile() })],
  ['decision log', (workspace) => workspace.export([{ table: 'decisions' }], 'csv')],
  ['decision log as a workbook', (workspace) => workspace.export([{ table: 'decisions' }], 'xlsx')],
];

describe.each(FORMS)('a colleague’s %s', (_, sent) => {
  async function colleagues() {
    const start = await twoProviders();
    return { ours: await copyFor('Benedikt', start), ana: await copyFor('Ana', start) };
  }

  it('gives her own standing answers, in one step, and only once', async () => {
    const { ours, ana } = await colleagues();
    await ana.decide([different('a0', 'b0')]);
    await ana.decide([same('a1', 'b1'), none('a2', 'beta')]);
    await ana.importMapping(file('map.csv', 'alpha,beta\na3,b3\n'));
    await ana.decide([different('a4', 'b4')]);
    await ana.undo();
    const before = await exported(ours);

    const merged = await ours.merge(await sent(ana));
    expect([outcomes(merged), merged.value.imported, merged.value.authors]).toEqual([
      { taken: 3 },
      1,
      ['Ana'],
    ]);
    expect((await log(await reopened(ours))).map(({ author, how, time }) => [author, how, time])).toEqual(
      (await log(ana)).slice(0, 3).map(({ author, how, time }) => [author, how, time]),
    );
    expect(['a0', 'a2', 'a4'].map((id) => partners(ours, id).length)).toEqual([1, 1, 2]);

    const { project } = ours;
    expect(outcomes(await ours.merge(await sent(ana)))).toEqual({ known: 3 });
    expect(ours.project).toBe(project);
    await ours.undo();
    expect(await exported(ours)).toBe(before);
    expect(outcomes(await ours.merge(await sent(ana)))).toEqual({ taken: 3 });
  });

  it.each([
    ['a rejection of our link', same('a0', 'b0'), different('a0', 'b0')],
    ['a link that we rejected', different('a0', 'b0'), same('a0', 'b0')],
    ['another partner', same('a0', 'b0'), same('a0', 'b1')],
    ['no counterpart for our link', same('a0', 'b0'), none('a0', 'beta')],
  ])('has %s listed as a conflict, which either answer settles for good', async (_, mine, hers) => {
    for (const winner of [mine, hers]) {
      const { ours, ana } = await colleagues();
      await ours.decide([mine]);
      await ana.decide([hers]);
      const before = await exported(ours);
      const merged = await ours.merge(await sent(ana));
      expect(merged.value.conflicts).toEqual([expect.stringMatching(/Ana says that .* Benedikt says that /)]);
      expect([await exported(ours), conflicts(await reopened(ours)).length]).toEqual([before, 1]);
      expect((await ours.merge(await sent(ana))).value).toMatchObject({
        step: undefined,
        outcomes: { conflict: 1 },
      });

      await ours.decide([winner], { overrule: true });
      expect(partners(ours, 'a0')).toEqual(winner.verdict === 'same' ? ['a0', winner.b.id] : ['a0']);
      expect((await ours.merge(await sent(ana))).value).toMatchObject({ step: undefined, conflicts: [] });
    }
  });

  it('does not bring back an answer of ours that we have since withdrawn', async () => {
    const { ours } = await colleagues();
    await ours.decide([different('a0', 'b0')]);
    const ana = await copyFor('Ana', ours);
    await ours.takeBack(['2.1']);
    expect(outcomes(await ours.merge(await sent(ana)))).toEqual({ declined: 1 });
    expect(partners(ours, 'a0')).toEqual(['a0', 'b0']);
  });

  it('follows her when she changes her own mind, and never when she changes ours', async () => {
    const { ours } = await colleagues();
    await ours.decide([different('a1', 'b1')]);
    const ana = await copyFor('Ana', ours);
    await ana.decide([different('a0', 'b0')]);
    await ours.merge(await sent(ana));
    await ana.decide([same('a0', 'b0'), same('a1', 'b1')], { overrule: true });
    const merged = await ours.merge(await sent(ana));
    expect([outcomes(merged), merged.value.retracted]).toEqual([{ taken: 1, conflict: 1 }, 1]);
    expect([partners(ours, 'a0'), partners(ours, 'a1')]).toEqual([['a0', 'b0'], ['a1']]);
  });

  it('outranks an imported link', async () => {
    const { ours, ana } = await colleagues();
    await ours.importMapping(file('map.csv', 'alpha,beta\na0,b0\n'));
    await ana.decide([different('a0', 'b0')]);
    expect((await ours.merge(await sent(ana))).value).toMatchObject({ overruled: 1, conflicts: [] });
    expect(partners(ours, 'a0')).toEqual(['a0']);
  });

  it('fits a provider that she names otherwise, and leaves out people that our files lack', async () => {
    const hers = {
      ...players('alpha', [...PEOPLE.with(2, STRANGER), 'Anselm Wrayburn,,Torvik']),
      options: { provider: 'omega' },
    };
    const ana = await workspaceOf(hers, players('beta'));
    const at = (id) => ({ provider: 'omega', id });
    await ana.decide(['a0', 'a2', 'a6'].map((id, n) => ({ ...different(id, `b${n}`), a: at(id) })));
    await ana.decide([none('b3', 'omega')]);
    const ours = await twoProviders();
    const merged = await ours.merge(await sent(ana));
    expect(outcomes(merged)).toEqual({ taken: 2, leftOut: 2 });
    expect(merged.value.problems[0].check).toMatch(/left out, since Zoltan Quimby/);
    expect(['a0', 'a2', 'a3'].map((id) => partners(ours, id).length)).toEqual([1, 2, 1]);
  });
});

describe('a questions table', () => {
  const withTwins = () => workspaceOf(players('alpha'), players('beta', [...PEOPLE, PEOPLE[0], PEOPLE[1]]));

  /** The table as a spreadsheet saves it, with answers by the candidate's id. */
  async function answered(workspace, answers, edit = (row) => row) {
    const rows = rowsOf(await exported(workspace, { table: 'questions' }));
    const filled = rows.map((row) => edit({ ...row, answer: answers[row.candidate_id] ?? '' }));
    return file('questions.csv', `\ufeff${Papa.unparse(filled, { delimiter: ';' })}`);
  }

  it('ends in an empty answer column', async () => {
    expect(await exported(await withTwins(), { table: 'questions' })).toMatch(/^type,.*,note,answer\n.*,\n/);
  });

  it('gives the answers that are filled in, under the name given, and reports what is no answer', async () => {
    const workspace = await withTwins();
    const table = await answered(workspace, { b6: ' Yes', b0: 'no', b1: 'perhaps' });
    const merged = await workspace.merge(table, { by: 'Ana' });
    expect(outcomes(merged)).toEqual({ taken: 2 });
    expect(merged.value.problems).toMatchObject([{ line: 4, column: 'answer', value: 'perhaps' }]);
    expect(rowsOf(await exported(workspace))[0]).toMatchObject({
      beta_player_id: 'b6',
      reason: expect.stringMatching(/^Confirmed by Ana\. /),
    });
    expect((await workspace.merge(table)).value.step).toBeUndefined();
  });

  it('makes a conflict of two answers that cannot both hold, and settles it in the next', async () => {
    const workspace = await withTwins();
    expect(outcomes(await workspace.merge(await answered(workspace, { b0: 'same', b6: 'same' })))).toEqual({
      taken: 1,
      conflict: 1,
    });
    const second = await answered(workspace, { b6: 'same' });
    expect((await workspace.merge(second)).value.conflicts).toEqual([]);
    expect(partners(workspace, 'a0')).toEqual(['a0', 'b6']);
    expect((await workspace.merge(second)).value.step).toBeUndefined();
  });

  it('finds ids whose zeros a spreadsheet has dropped', async () => {
    const people = [PEOPLE[0], PEOPLE[0]].map((person, at) => `00${at + 7},${person}`);
    const workspace = await workspaceOf(
      players('alpha'),
      file('beta.csv', ['id,player_name,birth_date,team_name', ...people].join('\n')),
    );
    await workspace.merge(
      await answered(workspace, { '008': 'y' }, (row) => ({
        ...row,
        candidate_id: Number(row.candidate_id),
      })),
    );
    expect(partners(workspace, 'a0')).toEqual(['a0', '008']);
  });

  it('is refused where it has no answers to give, and is no mapping', async () => {
    const workspace = await withTwins();
    const table = await answered(workspace, {}, (row) =>
      Object.fromEntries(Object.entries(row).slice(0, -1)),
    );
    expect((await workspace.merge(table)).problems).toMatchObject([
      { check: expect.stringContaining('headed answer') },
    ]);
    expect((await workspace.merge(players('beta'))).problems).toMatchObject([
      { check: 'this holds no answers' },
    ]);
    expect((await workspace.importMapping(table)).problems).toMatchObject([{ mend: 'Merge it instead.' }]);
  });
});

it('says in each reason and in the log who decided, and how', async () => {
  const workspace = await twoProviders();
  await workspace.decide([same('a0', 'b0')]);
  workspace.by = 'Ana';
  await workspace.decide([same('a1', 'b1')]);
  await workspace.decide([same('a2', 'b2'), same('a3', 'b3')], { by: 'Benedikt' });
  await workspace.importMapping(file('map.csv', 'alpha,beta\na0,b0\na4,b4\n'));
  const later = await reopened(workspace);
  expect(
    rowsOf(await exported(later))
      .map(({ reason }) => reason.split('. ')[0])
      .slice(0, 5),
  ).toEqual([
    'Confirmed by the analyst',
    'Confirmed by Ana',
    'Confirmed in bulk by Benedikt',
    'Confirmed in bulk by Benedikt',
    'Imported from map.csv by Ana',
  ]);
  expect((await log(later)).map(({ by, author, how }) => [by, author, how].join())).toEqual([
    'analyst,,singly',
    'analyst,Ana,singly',
    'analyst,Benedikt,bulk',
    'analyst,Benedikt,bulk',
    'import,Ana,import',
  ]);
});
