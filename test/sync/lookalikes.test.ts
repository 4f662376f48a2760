import { describe, expect, test } from 'vitest';
import { league, syncLeague } from './league.ts';
import { syncRows } from './support.ts';

describe('where the other columns agree on every link, a name does not outvote them', () => {
  test.each([
    ['an initial', 'Dorian Quillfeather', 'D. Quillfeather'],
    ['a given name a letter away', 'Han Seo-jun', 'Han Seo-jung'],
    ['a near name in Arabic', 'Nasser Al-Qarnawi', 'Nassir Al-Qarnawi'],
    ['reordered surnames', 'Iker Olabarri Zuloaga', 'Iker Zuloaga Olabarri'],
    ['a son', 'Dorian Quillfeather Jr.', 'Dorian Quillfeather'],
  ])('%s, with another shirt and position', async (_, first, second) => {
    const { isLinked, others } = await syncLeague(
      ['name', 'team', 'shirt', 'position'],
      [`${first},Eastcliff,40,DF`],
      [`${second},Eastcliff,41,MF`],
    );
    expect([isLinked(), others()]).toEqual([false, league.length]);
  });

  test.each([
    ['Tayden Quillfeather', 'Brayden Quillfeather'],
    ['Tayden Quillfeather', 'Zayden Quillfeather'],
    ['Tayden Quillfeather', 'T. Quillfeather'],
  ])('twins: %s and %s', async (first, second) => {
    const { isLinked, question } = await syncLeague(
      ['name', 'team', 'born', 'shirt', 'position'],
      [`${first},Eastcliff,1999-04-17,40,DF`],
      [`${second},Eastcliff,1999-04-17,41,MF`],
    );
    expect(isLinked()).toBe(false);
    expect(question().caution).toMatch(/relative/);
  });

  test('reordered syllables, with another birth date', async () => {
    const { isLinked } = await syncLeague(
      ['name', 'team', 'born'],
      ['Pyo Ho-seung,Eastcliff,1999-04-17'],
      ['Pyo Seung-ho,Eastcliff,1999-11-02'],
    );
    expect(isLinked()).toBe(false);
  });

  test.each(['GK', 'DF', 'MF'])('a namesake of another nation who is no forward but %s', async (position) => {
    const { isLinked, others } = await syncLeague(
      ['name', 'nation', 'position'],
      [`Dorian Quillfeather,Chile,${position}`],
      ['Dorian Quillfeather,Ghana,FW'],
    );
    expect([isLinked(), others()]).toEqual([false, league.length]);
  });

  test('but where shirts change all the time, another one holds nothing up', async () => {
    const { isLinked } = await syncLeague(
      ['name', 'team', 'shirt'],
      ['Dorian Quillfeather,Eastcliff,40'],
      ['Dorien Quillfeather,Eastcliff,41'],
      (player, at) => ({ ...player, shirt: at % 2 ? player.shirt : player.shirt + 50 }),
    );
    expect(isLinked()).toBe(true);
  });
});

test('a father and a son whom both files list are each linked', async () => {
  const both = ['Dorian Quillfeather,Eastcliff', 'Dorian Quillfeather Jr.,Eastcliff'];
  const { links } = await syncLeague(['name', 'team'], both, both.toReversed());
  expect(links()).toEqual(expect.arrayContaining(['a1=b2', 'a2=b1']));
});

test.each([
  ['Wanderlei', 'Wanderlei Itaparica'],
  ['Wanderlei', 'Wanderlei'],
])('%s is linked to %s in a squad, and only asked about outside one', async (first, second) => {
  const inTeam = (team) => syncLeague(['name', 'team'], [`${first},${team}`], [`${second},${team}`]);
  const [teammates, strangers] = [await inTeam('Eastcliff'), await inTeam('')];
  expect([teammates.isLinked(), strangers.isLinked()]).toEqual([true, false]);
  expect(strangers.question().confidence).toBeGreaterThan(0.5);
});

describe('a vaguer third record joins no two others', () => {
  test.each(['M. Quillfeather', 'Quillfeather'])('%s', async (vague) => {
    const rows = (name) => [name, ...league.map((player) => player.name)].map((own) => `${own},Eastcliff`);
    const { entity } = await syncRows('player', 'player_name,team_name', {
      a: rows('Martin Quillfeather'),
      b: rows(vague),
      c: rows('Matthew Quillfeather'),
    });
    expect(entity('a1')).not.toBe(entity('c1'));
    expect(['a1', 'b1', 'c1'].map((id) => entity(id).status)).toEqual(['review', 'review', 'review']);
  });

  test('nor does the name of a town', async () => {
    const rows = (name) => [name, 'Millbrook Rovers', 'Saltmarsh', 'Kingsferry', 'Lowdale', 'Thornwick'];
    const { entity } = await syncRows('team', 'team_name', {
      a: rows('Ravensholm Rovers'),
      b: rows('Ravensholm'),
      c: rows('Ravensholm Wanderers'),
    });
    expect(entity('a1')).not.toBe(entity('c1'));
  });
});

test('a country does not contradict the state that it lies in', async () => {
  const weigh = async (nation) => {
    const { candidate } = await syncLeague(
      ['name', 'nation'],
      ['Dorian Quillfeather,Scotland'],
      [`Dorian Quillfeather,${nation}`],
    );
    return candidate().evidence.find(({ label }) => label === 'Nationality').bits;
  };
  expect(await weigh('United Kingdom')).toBeGreaterThan(0);
  expect(await weigh('Wales')).toBeLessThan(-3);
});

test('the last two left in a squad are offered where all but their names agree', async () => {
  const { question } = await syncLeague(
    ['name', 'team', 'nation', 'position', 'height'],
    ['Wellington Aparecido Farias,Eastcliff,Peru,GK,199'],
    ['Pipoca,Eastcliff,Peru,GK,199'],
  );
  expect(question().reason).toMatch(/same height.*but names are unlike/i);
});

test('whoever only shares a word with a crowd of namesakes is not flagged with it', async () => {
  const crowd = Array(30).fill('Mohamed Ali');
  const { mapping } = await syncLeague(
    ['name'],
    [...crowd, 'Quentin Ali', 'Mohamed Vane'],
    [...crowd, 'Rashid Ali', 'Mohamed Thole'],
  );
  expect(mapping().flags.filter(({ kind }) => kind === 'crowd')).toHaveLength(60);
});

test('a crowd of namesakes too large to compare is flagged', async () => {
  const crowd = Array(30).fill('Mohamed Ali');
  const { mapping } = await syncLeague(['name'], crowd, crowd);
  const flags = mapping().flags.filter(({ kind }) => kind === 'crowd');
  expect(flags).toHaveLength(60);
  expect(flags[0].message).toMatch(/^30 records at a and 30 records at b have much the same name/);
});
