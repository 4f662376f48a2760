import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  different,
  entityIds,
  exported,
  none,
  partners,
  PEOPLE,
  players,
  ref,
  reopened,
  rowsOf,
  same,
  workspaceOf,
} from './helpers.ts';

const PROVIDERS = ['alpha', 'beta', 'gamma'];

/** The last is a namesake of the first, so that there are questions. */
const WORLD = [...PEOPLE.slice(0, 4), PEOPLE[0]];

const provider = fc.constantFrom(...PROVIDERS);
const id = fc.tuple(provider, fc.nat(WORLD.length - 1)).map(([name, at]) => `${name[0]}${at}`);
const pair = fc.uniqueArray(id, { minLength: 2, maxLength: 2 });
const answer = fc.oneof(
  pair.map(([a, b]) => same(a, b)),
  pair.map(([a, b]) => different(a, b)),
  fc
    .tuple(id, provider)
    .filter(([a, at]) => a[0] !== at[0])
    .map(([a, at]) => none(a, at)),
);

const gesture = fc.oneof(
  { weight: 4, arbitrary: fc.record({ answers: fc.array(answer, { minLength: 1, maxLength: 3 }) }) },
  {
    weight: 3,
    arbitrary: fc.record({
      provider,
      people: fc.tuple(...WORLD.map((person) => fc.constantFrom(person, person, ''))),
    }),
  },
  fc.record({ takeBack: fc.nat() }),
  fc.record({ rollBack: fc.nat() }),
);

const isPresent = (workspace, record) => workspace.mapping('player').recordOf(record) !== undefined;

function standing(workspace) {
  return workspace
    .history()
    .flatMap(({ step }) => workspace.decisionsOf(step))
    .filter(({ state }) => state === 'standing');
}

async function perform(workspace, { answers, provider, people, takeBack, rollBack }) {
  const pick = (items, at) => items[at % items.length];
  if (answers) {
    const possible = answers.filter(({ a, b = a }) => isPresent(workspace, a) && isPresent(workspace, b));
    await workspace.decide(possible, { overrule: true });
  } else if (people) {
    await workspace.addFiles([players(provider, people)]);
  } else if (takeBack !== undefined) {
    await workspace.takeBack([pick(standing(workspace), takeBack)?.id ?? '']);
  } else {
    await workspace.rollBack(
      pick(
        workspace.history().filter(({ kind }) => kind === 'files'),
        rollBack,
      ).step,
    );
  }
}

function expectDecisionsToHold(workspace) {
  for (const { decision, sentence } of standing(workspace)) {
    const { verdict, a, b = a, provider } = decision;
    if (!isPresent(workspace, a) || !isPresent(workspace, b)) continue;
    const entity = partners(workspace, a.id);
    const isJoined =
      verdict === 'none' ? entity.some((other) => ref(other).provider === provider) : entity.includes(b.id);
    expect(isJoined, sentence).toBe(verdict === 'same');
  }
}

function membersById(ids) {
  const members = new Map();
  for (const [record, entity] of Object.entries(ids))
    members.set(entity, [...(members.get(entity) ?? []), record]);
  return members;
}

/** `ever` holds, by entity id, every record that it has stood for. */
async function expectIdsToLast(workspace, before, ever) {
  const ids = await entityIds(workspace);
  const rows = rowsOf(await exported(workspace));
  const placed = rows.flatMap((row) => PROVIDERS.map((name) => row[`${name}_player_id`]).filter(Boolean));
  expect(placed.sort()).toEqual((workspace.reading.records.player ?? []).map((record) => record.id).sort());

  const now = membersById(ids);
  expect(now.size).toBe(workspace.mapping('player').entities.length);
  const redirects = rowsOf(await exported(workspace, { table: 'redirects' })).filter(
    ({ type }) => type === 'player',
  );
  for (const [entity, records] of membersById(before)) {
    const left = records.filter((record) => record in ids);
    const heir = redirects.find(({ old_id }) => old_id === entity)?.new_id ?? entity;
    if (left.length > 0)
      expect(
        left.map((record) => ids[record]),
        `${entity} is lost`,
      ).toContain(heir);
    const isAsItWas = String(now.get(ids[records[0]])) === String(records);
    if (isAsItWas) expect(ids[records[0]], `${entity} has changed`).toBe(entity);
  }
  for (const [entity, records] of [
    ...now,
    ...redirects.map(({ old_id, new_id }) => [old_id, now.get(new_id)]),
  ]) {
    const known = ever.get(entity) ?? records;
    expect(
      records.some((record) => known.includes(record)),
      `${entity} is reused`,
    ).toBe(true);
    ever.set(entity, [...known, ...records]);
  }
  return ids;
}

it('loses and reuses no id, and breaks no decision, over any sequence of revisions and decisions', async () => {
  const property = fc.asyncProperty(fc.array(gesture, { minLength: 4, maxLength: 14 }), async (gestures) => {
    const workspace = await workspaceOf(players('alpha', WORLD), players('beta', WORLD));
    const ever = new Map();
    let ids = await expectIdsToLast(workspace, {}, ever);
    const tables = new Map([[1, await exported(workspace)]]);
    for (const next of gestures) {
      await perform(workspace, next);
      expectDecisionsToHold(workspace);
      ids = await expectIdsToLast(workspace, ids, ever);
      tables.set(workspace.history().length, await exported(workspace));
    }

    const later = await reopened(workspace);
    for (const table of [...tables.values()].reverse()) {
      expect(await exported(later)).toBe(table);
      await later.undo();
    }
  });
  await fc.assert(property, { seed: 6, numRuns: 80 });
});
