import { describe, expect, test } from 'vitest';
import { commands } from '../../src/workers/commands.ts';
import { views } from '../../src/workers/views/index.ts';
import { openPlayers, openSample, pairOn } from './sample.ts';

const LIST = { type: 'player', kind: 'all', grouping: 'reason' };

function linesOf(workspace, query = LIST) {
  const lines = views.listOutline(workspace, query).groups.flatMap(({ lines }) => lines);
  const shown = views.listLines(
    workspace,
    query,
    lines.map(({ key }) => key),
  );
  return lines.map((line, at) => ({ ...line, ...shown[at] }));
}

const namesOf = (lines, standing) =>
  lines
    .filter((line) => line.standing === standing)
    .map(({ subject }) => subject.name)
    .sort();

describe('the list', () => {
  test('selects no line that has a rival, clashes, or was skipped', async () => {
    const workspace = await openSample();
    await commands.skip(
      workspace,
      linesOf(workspace).find(({ left }) => left.name.includes('Echegoyen')).questionKey,
    );
    const lines = linesOf(workspace);
    expect(namesOf(lines, 'likely')).toEqual([
      'Benedito Arruda Lessa',
      'Edvaldo Nascimento Taveira',
      'Emil Vestergren',
    ]);
    expect(namesOf(lines, 'doubtful')).toEqual(['Matías Echegoyen']);
    expect(namesOf(lines, 'contested')).toHaveLength(5);
    expect(lines.at(-1).subject.name).toBe('Matías Echegoyen');
  });

  test('gives a line another key once its candidate is rejected, so that no tick passes on', async () => {
    const workspace = await openSample();
    const lineOn = () => linesOf(workspace).find(({ type }) => type === 'team');
    const before = lineOn();
    await workspace.decide(views.listAnswers(workspace, LIST, [before.key], 'different'));
    expect(lineOn().left.name).toBe('Port Ellery Rangers');
    expect(views.listAnswers(workspace, LIST, [before.key], 'same')).toEqual([]);
  });

  test('never breaks a link by accepting every line', async () => {
    const workspace = await openSample();
    const answers = views.listAnswers(
      workspace,
      LIST,
      linesOf(workspace).map(({ key }) => key),
      'same',
    );
    expect(answers).toHaveLength(8);
    expect((await commands.decide(workspace, answers, false, true)).effects.unlinked).toBe(0);
  });

  test('keeps its groups in their order as they shrink', async () => {
    const workspace = await openSample();
    const titles = () => views.listOutline(workspace, LIST).groups.map(({ title }) => title);
    const before = titles();
    await workspace.decide([{ verdict: 'same', ...pairOn(workspace, 'Valadares') }]);
    expect(titles()).toEqual(before);
  });

  test.each(['team', 'match'])('has a line for each %s question', async (type) => {
    const workspace = await openSample();
    const lines = linesOf(workspace, { ...LIST, type, grouping: 'team' }).filter(
      (line) => line.type === type,
    );
    expect(lines.map(({ subject }) => subject.id)).toEqual(
      workspace.mapping(type).questions.map(({ subject }) => subject.id),
    );
  });
});

describe('an answer’s effects', () => {
  const effectsOf = async (verdict, name) => {
    const workspace = await openSample();
    return (await commands.decide(workspace, [{ verdict, ...pairOn(workspace, name) }], false)).effects;
  };

  test.each([
    ['same', 'Echegoyen'],
    ['different', 'Echegoyen'],
    ['different', 'Taveira'],
    ['none', 'Taveira'],
    ['none', 'Valadares'],
  ])('are none for “%s” on %s, who is not asked about again', async (verdict, name) => {
    expect(await effectsOf(verdict, name)).toEqual({ listed: [], linked: 0, unlinked: 0, asked: 0 });
  });

  test('name the other twin, and the link that a clash breaks', async () => {
    expect((await effectsOf('different', 'Winterbourne')).listed).toMatchObject([
      { kind: 'linked', a: { name: 'Jacob Winterbourne' } },
    ]);
    expect((await effectsOf('same', 'Brannagh')).listed).toMatchObject([
      { kind: 'unlinked', a: { id: 'p604471' }, b: { id: 'sb-6842' } },
    ]);
  });
});

describe('a comparison', () => {
  test('has a chart that starts from the squad, and whose steps add up to the engine’s odds', async () => {
    const workspace = await openSample();
    for (const { candidates } of workspace.mapping('player').questions) {
      const { start, steps, weight } = views.comparison(
        workspace,
        'player',
        candidates[0].a,
        candidates[0].b,
      );
      expect(start.finding).toMatch(/^one of \d+ in this squad$/);
      expect(steps.filter(({ label, bits }) => label === 'Team' && bits < 0)).toEqual([]);
      expect(steps.reduce((sum, { bits }) => sum + bits, start.bits)).toBeCloseTo(weight);
    }
  });

  test('does not offer namesakes at two other clubs as one player', async () => {
    const workspace = await openPlayers('player_name,team_name,birth_date', {
      alpha: ['Edwin Marlowe,Harbour Town,1994-03-17'],
      beta: ['Edwin Marlowe,Millbrook,1994-03-17', 'Edwin Marlowe,Dunmere City,1994-03-17'],
    });
    const { candidates } = views.review(workspace, LIST, { index: 0 }).question;
    expect(candidates.map(({ twins }) => twins)).toEqual([undefined, undefined]);
  });
});

describe('the search', () => {
  test('chooses neither of two rivals', async () => {
    const workspace = await openSample();
    const { a, provider } = pairOn(workspace, 'Valadares');
    const { hits, isChosen } = views.search(workspace, 'player', a, provider, '');
    expect([hits[0].name, hits[1].name, isChosen]).toEqual(['Pardal', 'R. Valadares', false]);
  });

  test('does not choose a record that was rejected', async () => {
    const workspace = await openSample();
    const pair = pairOn(workspace, 'Echegoyen');
    const isChosen = () => views.search(workspace, 'player', pair.a, pair.provider, 'echegoyen').isChosen;
    expect(isChosen()).toBe(true);
    await workspace.decide([{ verdict: 'different', ...pair }]);
    expect(isChosen()).toBe(false);
  });
});

describe('squads', () => {
  const namesIn = (workspace, team) => {
    const { key } = views.squads(workspace, team).teams[0];
    return views.squad(workspace, key).rows.map(({ cells }) => cells.map((cell) => cell?.name));
  };

  test('put linked records and their likely partner in one row, and follow answers and Undo', async () => {
    const workspace = await openSample();
    const before = namesIn(workspace, 'hawks');
    expect(before[0]).toEqual(['Rafael Monteiro Valadares', 'Rafael Valadares', 'Pardal']);
    await workspace.decide([{ verdict: 'same', ...pairOn(workspace, 'Valadares') }]);
    expect(namesIn(workspace, 'hawks').flat()).not.toContain('Pardal');
    await workspace.undo();
    expect(namesIn(workspace, 'hawks')).toEqual(before);
  });

  test('do not keep a rejected pair level', async () => {
    const workspace = await openSample();
    await workspace.decide([{ verdict: 'different', ...pairOn(workspace, 'Echegoyen') }]);
    const { rows } = views.squad(workspace, views.squads(workspace, 'hawks').teams[0].key);
    expect(rows.flatMap(({ pair }) => pair?.b.name ?? [])).toEqual(['Pardal']);
  });

  test('give a birth date as the age that the other provider would give', async () => {
    const workspace = await openSample();
    const { rows } = views.squad(workspace, views.squads(workspace, 'hawks').teams[0].key);
    expect(rows[0].cells.map(({ age, born }) => [age, born])).toEqual([
      [28, '1997-10-19'],
      [28, '1997-10-19'],
      [28, undefined],
    ]);
  });
});
