import { describe, expect, it } from 'vitest';
import {
  different,
  exported,
  none,
  partners,
  PEOPLE,
  players,
  ref,
  reopened,
  rowsOf,
  same,
  statusOf,
  STRANGER,
  twoProviders,
  workspaceOf,
} from './helpers.ts';

const states = async (workspace) =>
  rowsOf(await exported(workspace, { table: 'decisions' })).map(({ state }) => state);

describe('decisions', () => {
  it('outrank the engine, and are logged with time and note', async () => {
    const workspace = await twoProviders();
    await workspace.decide([same('a0', 'b1')], { note: 'asked the club' });
    expect(partners(workspace, 'a0')).toEqual(['a0', 'b1']);
    expect(workspace.decisionsOn('player', ref('b1'))).toMatchObject([
      {
        note: 'asked the club',
        time: expect.stringMatching(/^\d{4}-.*Z$/),
        sentence: 'Owen Thackery (alpha a0) is Mikkel Osterbye (beta b1)',
      },
    ]);
  });

  it('keep only the names of records that are passed whole', async () => {
    const workspace = await twoProviders();
    const [a, b] = workspace.mapping('player').entities[0].records;
    await workspace.decide([{ type: 'player', verdict: 'same', a, b }]);
    expect(workspace.decisionsOf(2)[0].decision).toEqual(same('a0', 'b0'));
  });

  it('make no step of an answer that is known', async () => {
    const workspace = await twoProviders();
    await workspace.decide([same('a0', 'b0')]);
    expect(await workspace.decide([same('b0', 'a0')])).toEqual({ ok: true, step: undefined });
  });

  it('let the first of two answers in one gesture count', async () => {
    const workspace = await twoProviders();
    await workspace.decide([same('a0', 'b1'), same('a2', 'b1')]);
    expect(partners(workspace, 'b1')).toEqual(['a0', 'b1']);
  });

  it('are made in the order of the calls', async () => {
    const workspace = await twoProviders();
    await Promise.all([
      workspace.addFiles([players('gamma')]),
      workspace.decide([different('a0', 'g0')]),
      workspace.undo(),
    ]);
    expect(partners(workspace, 'a0')).toEqual(['a0', 'b0', 'g0']);
  });

  it('give a declared duplicate a further row with the same entity id', async () => {
    const workspace = await workspaceOf(players('alpha'), players('beta', [...PEOPLE, PEOPLE[0]]));
    await workspace.decide([same('a0', 'b0'), same('b0', 'b6')]);
    const [first, second] = rowsOf(await exported(workspace));
    expect(first).toMatchObject({ alpha_player_id: 'a0', beta_player_id: 'b0', status: 'confirmed' });
    expect(second).toMatchObject({ alpha_player_id: '', beta_player_id: 'b6', player_id: first.player_id });
  });

  it('still hold between two records when the one that joined them has gone', async () => {
    const workspace = await workspaceOf(players('alpha'), players('beta'), players('gamma'));
    await workspace.decide([same('a0', 'b1'), same('b1', 'g2')]);
    await workspace.removeFiles(['beta.csv']);
    expect(partners(workspace, 'a0')).toEqual(['a0', 'g2']);
  });
});

describe('a decision that contradicts earlier ones', () => {
  it.each([
    ['the same pair', [different('a0', 'b0')], same('a0', 'b0'), 1],
    ['another partner', [same('a0', 'b0')], same('a0', 'b1'), 1],
    ['another partner on each side', [same('a0', 'b0'), same('a1', 'b1')], same('a0', 'b1'), 2],
    [
      'a rejection by way of a third provider',
      [different('a0', 'g0'), same('a0', 'b0')],
      same('b0', 'g0'),
      1,
    ],
    ['a link by way of a third provider', [same('a0', 'b0'), same('b0', 'g0')], different('a0', 'g0'), 1],
    ['two records of a third provider', [same('a0', 'g0'), same('b0', 'g1')], same('a0', 'b0'), 1],
    ['no counterpart', [none('a0', 'beta')], same('a0', 'b0'), 1],
    ['a link, by saying no counterpart', [same('a0', 'b0')], none('a0', 'beta'), 1],
  ])('is reported, and can overrule them: %s', async (_, earlier, later, count) => {
    const workspace = await workspaceOf(players('alpha'), players('beta'), players('gamma'));
    for (const answer of earlier) await workspace.decide([answer]);
    const { project } = workspace;
    expect((await workspace.decide([later])).contradicted).toHaveLength(count);
    expect(workspace.project).toBe(project);

    await workspace.decide([later], { overrule: true });
    expect(partners(workspace, later.a.id).includes(later.b?.id ?? 'b0')).toBe(later.verdict === 'same');
    expect((await states(workspace)).filter((state) => state === 'superseded')).toHaveLength(count);
  });
});

describe('undo', () => {
  it('restores the exact table for each kind of step, also after reopening', async () => {
    let workspace = await twoProviders();
    const gestures = [
      () => workspace.decide([different('a0', 'b0'), same('a1', 'b2')]),
      () => workspace.decide([same('a0', 'b0')], { overrule: true }),
      () => workspace.addFiles([players('alpha', PEOPLE.with(3, ''))]),
      () => workspace.changeSettings({ priority: { '*': ['beta'] } }),
      () => workspace.takeBack(['2.2']),
    ];
    const tables = [await exported(workspace)];
    for (const gesture of gestures) {
      await gesture();
      tables.push(await exported(workspace));
    }
    for (const table of tables.toReversed().slice(1)) {
      workspace = await reopened(workspace);
      await workspace.undo();
      expect(await exported(workspace)).toBe(table);
    }
    for (const table of tables.slice(1)) {
      workspace = await reopened(workspace);
      await workspace.redo();
      expect(await exported(workspace)).toBe(table);
    }
    expect(workspace.redoable).toBeUndefined();
  });

  it('leaves nothing to redo after a new step, and erases nothing', async () => {
    const workspace = await twoProviders();
    await workspace.decide([different('a0', 'b0')]);
    await workspace.undo();
    expect(workspace.redoable).toMatch(/is not/);
    await workspace.decide([different('a1', 'b1')]);
    expect(workspace.redoable).toBeUndefined();
    expect(await states(workspace)).toEqual(['undone', 'standing']);
  });
});

it('takes back any one decision, and keeps a note added later', async () => {
  const workspace = await twoProviders();
  await workspace.decide([different('a0', 'b0'), different('a1', 'b1')]);
  await workspace.decide([different('a2', 'b2')]);
  await workspace.takeBack([workspace.decisionsOf(2)[0].id]);
  await workspace.setNote(2, 'too hasty');
  expect(partners(workspace, 'a0')).toEqual(['a0', 'b0']);
  expect(await states(workspace)).toEqual(['taken back', 'standing', 'standing']);
  expect((await reopened(workspace)).history()[2]).toMatchObject({
    step: 2,
    title: 'Kept apart 2 pairs',
    note: 'too hasty',
  });
});

describe('after a revision', () => {
  it('a decision stands where a spelling or a date was corrected', async () => {
    const workspace = await twoProviders();
    await workspace.decide([same('a0', 'b0'), same('a1', 'b1')]);
    const corrected = PEOPLE.with(0, 'O. Thackeray,1999-02-05,Aldermouth').with(
      1,
      'Mico,2000-09-27,Aldermouth',
    );
    await workspace.addFiles([players('beta', corrected)]);
    expect(['a0', 'a1'].map((id) => statusOf(workspace, id))).toEqual(['confirmed', 'confirmed']);
  });

  it('a decision is questioned where another person is behind the id, until it is answered', async () => {
    const workspace = await twoProviders();
    await workspace.decide([same('a0', 'b0')]);
    await workspace.addFiles([players('beta', PEOPLE.with(0, STRANGER))]);
    expect(partners(workspace, 'a0')).toEqual(['a0']);
    expect(workspace.mapping('player').questions).toMatchObject([
      { kind: 'changed', note: expect.stringMatching(/was Owen Thackery, 1999-05-02.*now Zoltan Quimby/) },
    ]);
    expect(await workspace.decide([different('a0', 'b0')])).toMatchObject({ ok: true });
    expect(workspace.mapping('player').questions).toEqual([]);
  });

  it('"no counterpart" is asked again only for a new candidate', async () => {
    const workspace = await twoProviders();
    await workspace.decide([none('a0', 'beta')]);
    await workspace.addFiles([players('beta', [...PEOPLE, STRANGER])]);
    expect(statusOf(workspace, 'a0')).toBe('unlinked');
    await workspace.addFiles([players('beta', [...PEOPLE, STRANGER, PEOPLE[0]])]);
    expect(statusOf(workspace, 'a0')).toBe('review');
    expect(await workspace.decide([same('a0', 'b7')])).toMatchObject({ ok: true });
    expect(statusOf(workspace, 'a0')).toBe('confirmed');
  });
});
