import { describe, expect, test } from 'vitest';
import { ref, SQUAD, syncRows } from './support.ts';

const HEADER = 'player_name,birth_date,jersey_number,team_name';
const teammates = SQUAD.map((name, at) => `${name},199${at}-03-1${at + 2},${at + 20},Harbour Town`);

/** The given rows come first, followed by teammates whom both providers have. Gives the results for the given rows. */
async function players(a, b) {
  const view = await syncRows('player', HEADER, { a: [...a, ...teammates], b: [...b, ...teammates] });
  const own = (links) => links.filter((link) => Number(link.match(/\d+/)[0]) <= a.length);
  return { ...view, links: () => own(view.links()), guesses: () => own(view.guesses()) };
}

describe('what must not be linked', () => {
  test('one leftover on each side with nothing in common is not even suggested', async () => {
    const { entity, asked, guesses } = await players(
      ['Oskar Lindwall,,,Harbour Town'],
      ['Yannick Mbemba,,,Harbour Town'],
    );
    expect([entity('a1').status, entity('b1').status]).toEqual(['unlinked', 'unlinked']);
    expect(asked()).toEqual([]);
    expect(guesses()).toEqual([]);
  });

  test('the same name, born years apart, is never linked by the engine', async () => {
    const { guesses } = await players(
      ['Oskar Lindwall,1984-02-17,9,Harbour Town'],
      ['Oskar Lindwall,2003-10-25,9,Harbour Town'],
    );
    expect(guesses()).toEqual([]);
  });

  test('nor is it by way of a third provider that has no birth date', async () => {
    const { entity, mapping } = await syncRows('player', HEADER, {
      a: ['Oskar Lindwall,1984-02-17,,Harbour Town', ...teammates],
      b: ['Oskar Lindwall,,,Harbour Town', ...teammates],
      c: ['Oskar Lindwall,2003-10-25,,Harbour Town', ...teammates],
    });
    expect(entity('a1')).not.toBe(entity('c1'));
    expect(['a1', 'b1', 'c1'].map((id) => entity(id).status)).toEqual(['review', 'review', 'review']);
    expect(mapping().questions.map(({ kind }) => kind)).toContain('clash');
  });

  test.each([
    ['a namesake born over a year later', 'Oskar Lindwall,1994-02-17', 'Oskar Lindwall,1995-09-03'],
    ['a father and his son', 'Oskar Lindwall Sr.,', 'Oskar Lindwall Jr.,'],
  ])('%s is left to the analyst', async (_, a, b) => {
    const { links, asked } = await players([`${a},,Harbour Town`], [`${b},,Harbour Town`]);
    expect(links()).toEqual([]);
    expect(asked()).toEqual(['a1?b1']);
  });

  test('a common name at another club is no link on its own, however small the files', async () => {
    const { links } = await syncRows('player', 'player_name,team_name', {
      a: ['John Smith,Eastcliff'],
      b: ['John Smith,Saltmarsh'],
    });
    expect(links()).toEqual([]);
  });

  test('a candidate names the finding that holds its confidence down', async () => {
    const { mapping } = await players(
      ['Oskar Lindwall,1994-02-17,9,Harbour Town'],
      ['Anders Lindwall,1994-02-17,,Harbour Town'],
    );
    expect(mapping().questions[0].candidates[0].caution).toBe('it may be a relative');
  });

  test('a man and a woman of one name stay apart', async () => {
    const { guesses } = await syncRows('player', 'player_name,gender', {
      a: ['Alex Quennell,male'],
      b: ['Alex Quennell,female'],
    });
    expect(guesses()).toEqual([]);
  });
});

describe('two teammates with one name', () => {
  test.each([
    ['shirt', ['Danilo Serrao,,4', 'Danilo Serrao,,11'], ['Danilo Serrao,,11', 'Danilo Serrao,,4']],
    [
      'birth date',
      ['Danilo Serrao,1991-07-15,', 'Danilo Serrao,1992-04-29,'],
      ['Danilo Serrao,1992-04-29,', 'Danilo Serrao,1991-07-15,'],
    ],
  ])('are told apart by %s', async (_, a, b) => {
    const inTeam = (rows) => rows.map((row) => `${row},Harbour Town`);
    expect((await players(inTeam(a), inTeam(b))).links()).toEqual(['a1=b2', 'a2=b1']);
  });

  test('otherwise both go to review, at about even odds', async () => {
    const rows = ['Danilo Serrao,,,Harbour Town', 'Danilo Serrao,,,Harbour Town'];
    const { guesses, entity, mapping } = await players(rows, rows);
    expect(guesses()).toEqual([]);
    expect(['a1', 'a2', 'b1', 'b2'].map((id) => entity(id).status)).toEqual(Array(4).fill('review'));
    for (const { confidence } of mapping().questions.flatMap(({ candidates }) => candidates))
      expect(confidence).toBeCloseTo(0.5, 1);
  });
});

describe('twins', () => {
  const twin = (name) => `${name} Winterbourne,1998-06-21,,Harbour Town`;

  test('are told apart by their given names', async () => {
    expect((await players([twin('Jonah'), twin('Jasper')], [twin('Jasper'), twin('Jonah')])).links()).toEqual(
      ['a1=b2', 'a2=b1'],
    );
  });

  test('go to review where they share an initial', async () => {
    const { links, entity } = await players([twin('Jonah'), twin('Jasper')], [twin('J.'), twin('J.')]);
    expect(links()).toEqual([]);
    expect([entity('a1').status, entity('a2').status]).toEqual(['review', 'review']);
  });

  test.each([
    ['Jonah', 'Felix'],
    ['Mario', 'Marco'],
  ])('are not linked where one file has %s and the other only %s', async (first, second) => {
    expect((await players([twin(first)], [twin(second)])).links()).toEqual([]);
  });
});

describe('what is at least suggested', () => {
  test.each([
    ['an unrelated nickname with the same shirt', 'Wellington Aparecido Farias,,7', 'Pipoca,,7'],
    [
      'an unrelated nickname with the same birth date',
      'Wellington Aparecido Farias,1995-09-23,',
      'Pipoca,1995-09-23,',
    ],
    ['a changed surname', 'Marit Solheim,1995-09-23,', 'Marit Okonedo,1995-09-23,'],
  ])('%s', async (_, a, b) => {
    const { guesses } = await players([`${a},Harbour Town`], [`${b},Harbour Town`]);
    expect(guesses()).toEqual(['a1=b1']);
  });
});

test('a transfer is linked, and the reason says that the clubs differ', async () => {
  const { links, entity } = await players(
    ['Ezekiel Thrupp,1996-11-19,,Harbour Town'],
    ['Ezekiel Thrupp,1996-11-19,,Millbrook Rovers'],
  );
  expect(links()).toEqual(['a1=b1']);
  expect(entity('a1').links[0]).toMatchObject({
    layer: 6,
    reason: 'Same name, same birth date, but clubs differ (Harbour Town / Millbrook Rovers).',
  });
});

describe('ways to write a name', () => {
  test.each([
    ['Kieran Longstaffe', '"Longstaffe, Kieran"'],
    ['Kieran Longstaffe', 'LONGSTAFFE Kieran'],
    ['Kieran Longstaffe', 'K. Longstaffe'],
    ['Kieran Longstaffe', 'LONGSTAFFE'],
    ['William Longstaffe', 'Billy Longstaffe'],
    ['Hyeon-woo Baek', 'BAEK HYEONWOO'],
    ['Min-a Seok', 'Mi-Na Seok'],
    ['Pieter Van der Heuvel', 'Pieter Vanderheuvel'],
    ['Rodrigo Tavares Albuquerque Pinto', 'Rodrigo Albuquerque'],
    ['Søren Bjørnskov', 'Soeren Bjoernskov'],
    ['Jürgen Grünwald', 'Juergen Gruenwald'],
    ['Đorđe Đurašinović', 'Djordje Djurasinovic'],
    ['Евгений Щербаков', 'Yevgeni Shcherbakov'],
    ['Γιώργος Χατζηπέτρου', 'Giorgos Chatzipetrou'],
    ['Jeong Myeong-gwan', 'Chung Myung-Kwan'],
    ['Mohammed Al-Harbawi', 'Muhammad El Harbaoui'],
    ['Maximilian Fischlein', 'FSICHLEIN Maximilian'],
    ['Iñigo Muñagorri', 'I\ufffdigo MU\ufffdAGORRI'],
  ])('%s is %s', async (a, b) => {
    expect((await players([`${a},,,Harbour Town`], [`${b},,,Harbour Town`])).links()).toEqual(['a1=b1']);
  });

  test('a name is shown tidied, and the original is kept', async () => {
    const { mapping } = await players(
      ['"Longstaffe, Kieran",,,Harbour Town'],
      ['MCALLISTER-BRAE Rory,,,Harbour Town'],
    );
    const records = ['a1', 'b1'].map((id) => mapping().recordOf(ref(id)));
    expect(records.map((record) => mapping().tidyValue(record, 'player_name'))).toEqual([
      'Kieran Longstaffe',
      'Rory McAllister-Brae',
    ]);
    expect(records[0].rows[0].cells).toContain('Longstaffe, Kieran');
  });

  test('a leftover is tried again against all that an entity knows', async () => {
    const { links } = await syncRows('player', 'player_name,player_nickname,birth_date,team_name', {
      a: ['Wellington Aparecido Farias,,1995-09-23,Harbour Town'],
      b: ['Wellington Aparecido Farias,Pipoca,,Harbour Town'],
      c: ['Pipoca,,1995-09-23,Harbour Town'],
    });
    expect(links()).toEqual(['a1=b1=c1']);
  });
});

describe('birth dates', () => {
  test.each([
    ['1997-02-04', '1997-04-02', 'Birth date: day and month swapped (1997-02-04 / 1997-04-02)'],
    ['1997-02-14', '1997-02-15', 'Birth date: b is 1 day later (1997-02-14 / 1997-02-15)'],
    ['1997-03-01', '1997-02-28', 'Birth date: a is 1 day later (1997-03-01 / 1997-02-28)'],
    ['1997-02-04', '1997-04-03', 'Birth date: day and month swapped, 1 day apart (1997-02-04 / 1997-04-03)'],
  ])('%s agrees with %s, and the reason says how', async (a, b, sentence) => {
    const { entity } = await players(
      [`Ezekiel Thrupp,${a},,Harbour Town`],
      [`Ezekiel Thrupp,${b},,Harbour Town`],
    );
    expect(entity('a1').links[0]).toMatchObject({
      layer: 2,
      reason: `Same name, same team. ${sentence}.`,
    });
  });

  const born = (dates) => dates.map((date, at) => `${SQUAD[at]},${date},,Harbour Town`);
  const real = SQUAD.map((_, at) => `199${at}-05-2${at}`);
  const dateStep = ({ evidence }) => evidence.find(({ label }) => label === 'Birth date');

  test.each(['-01-01', '-07-01', ''])('the placeholder "YYYY%s" counts as a year alone', async (ending) => {
    const { links, entity } = await syncRows('player', HEADER, {
      a: born(real),
      b: born(real.map((date) => date.slice(0, 4) + ending)),
    });
    expect(links()).toHaveLength(SQUAD.length);
    expect(dateStep(entity('a1').links[0]).finding).toMatch(/^same year of birth/);
  });

  test.each(['1900-01-01', '1970-01-01', '2000-01-01'])('%s on every row counts as no date', async (date) => {
    const { links, entity } = await syncRows('player', HEADER, {
      a: born(real),
      b: born(real.map(() => date)),
    });
    expect(links()).toHaveLength(SQUAD.length);
    expect(dateStep(entity('a1').links[0])).toBeUndefined();
  });

  test('a shared placeholder is no reason to suggest strangers', async () => {
    const rows = (name) => [
      `${name},1990-01-01,,Harbour Town`,
      ...born(['1991-01-01', '1992-01-01', '1993-01-01']),
    ];
    expect(
      (await syncRows('player', HEADER, { a: rows('Oskar Lindwall'), b: rows('Yannick Mbemba') })).asked(),
    ).toEqual([]);
  });
});

describe('A is B and B is C, but A is a different C', () => {
  test.each([
    [
      'by two nicknames',
      ['Theodore Brannagh,Bullet,,'],
      ['Theodore Brannagh,Tiberius,,'],
      ['Tiberius,,,', 'Bullet,,,'],
    ],
    [
      'by a shirt and a birth date',
      ['Theo Brannagh,,,7'],
      ['Theo Brannagh,,1999-03-24,'],
      ['Theo Brannagh,,1999-03-24,', 'Theo Brannagh,,,7'],
    ],
    [
      'where the two at C differ on everything',
      ['T. Brannagh,,,7'],
      ['Theo Brannagh,,1999-03-24,'],
      ['Theo Brannagh,,1999-03-24,31', 'Tim Brannagh,,1988-11-13,7'],
    ],
  ])('%s: one question shows all four, and no id is lost or doubled', async (_, a, b, c) => {
    const rows = (own) => [...own, ...SQUAD.map((name) => `${name},,,`)].map((row) => `${row},Harbour Town`);
    const { mapping } = await syncRows(
      'player',
      'player_name,player_nickname,birth_date,jersey_number,team_name',
      { a: rows(a), b: rows(b), c: rows(c) },
    );
    const { questions, entities, entityOf } = mapping();
    expect(questions).toHaveLength(1);
    const [{ subject, candidates }] = questions;
    const shown = [subject, ...candidates.map(({ b }) => b)].flatMap((record) =>
      entityOf(record).records.map(({ id }) => id),
    );
    expect(shown.sort()).toEqual(['a1', 'b1', 'c1', 'c2']);
    expect(entities.flatMap(({ records }) => records)).toHaveLength(4 + 3 * SQUAD.length);
  });

  test('the question says what clashes', async () => {
    const { mapping } = await syncRows('player', HEADER, {
      a: ['Theo Brannagh,,7,Harbour Town', ...teammates],
      b: ['Theo Brannagh,1999-03-24,,Harbour Town', ...teammates],
      c: ['Theo Brannagh,1999-03-24,,Harbour Town', 'Theo Brannagh,,7,Harbour Town', ...teammates],
    });
    expect(mapping().questions).toMatchObject([
      {
        kind: 'clash',
        note: 'a’s Theo Brannagh looks like c’s Theo Brannagh, but is linked to another record there: Theo Brannagh (c1).',
      },
    ]);
  });
});

test('a candidate has its scores, its layer, and evidence that adds up to its weight', async () => {
  const { entity } = await players(
    ['Kieran Longstaffe,1996-11-19,5,Harbour Town'],
    ['Kieran J. Longstaffe,1996-11-19,5,Harbour Town'],
  );
  const [link] = entity('a1').links;
  expect(link).toMatchObject({ layer: 1, by: 'engine', scores: { naive: 1 } });
  expect(link.scores.cosine).toBeGreaterThan(0.75);
  expect(link.scores.cosine).toBeLessThan(1);
  expect(link.scores.fuzzy).toBeCloseTo(16 / 17);
  expect(link.evidence.map(({ label }) => label)).toEqual(['Team', 'Name', 'Birth date', 'Shirt']);
  expect(link.evidence.reduce((sum, { bits }) => sum + bits, 0)).toBeCloseTo(link.weight);
});

test('in large files a rare name is still asked about, though the births are years apart', async () => {
  const others = (from) => Array.from({ length: 2600 }, (_, at) => `Trialist ${from + at},`);
  const { asked } = await syncRows('player', 'player_name,birth_date', {
    a: ['Ezekiel Barnaby Thrupp-Quellmann,1996-11-19', ...others(1000)],
    b: ['Ezekiel Barnaby Thrupp-Quellmann,1986-01-30', ...others(5000)],
  });
  expect(asked()).toEqual(['a1?b1']);
});
