import { describe, expect, test } from 'vitest';
import { csv } from './forms.ts';
import { read } from './helpers.ts';

async function births(written, options?, header = 'birth_date') {
  const reading = await read(
    csv([['id', 'player', header], ...written.map((date, at) => [at + 1, 'Ada', date])]),
    options,
  );
  return { ...reading, dates: reading.players.map(({ birth_date }) => birth_date) };
}

async function match(date, options?) {
  const reading = await read(
    csv([
      ['id', 'date', 'home', 'away'],
      [1, date, 'Harbour', 'Lago'],
    ]),
    options,
  );
  return { ...reading, when: reading.matches.map(({ match_date, kick_off }) => [match_date, kick_off])[0] };
}

describe('a date', () => {
  test.each([
    ...['1976-06-17', '1976/6/17', '1976–06–17', '1976. 06. 17.', '1976年6月17日', '19760617', '17061976'],
    ...['17/06/1976', '6/17/1976', '17.6.76', '17.06.1976 (47)', 'Do., 17.06.1976'],
    ...['17th June, 1976', 'June 17, 1976', '17-Jun-76', '17JUN1976', 'Thu Jun 17 00:00:00 CEST 1976'],
    ...[
      '17 de junio de 1976',
      '17. Juni 1976',
      'jeudi 17 juin 1976',
      '17 giugno 1976',
      '17 de junho de 1976',
    ],
    ...['1976-06-17 00:00:00', '1976-06-17T00:00:00+02:00', '6/17/1976 12:00:00 AM', '+1976-06-17T00:00:00Z'],
    ...['27928', '27928.0', '203817600', '203817600000', '/Date(203817600000)/'],
  ])('may be written %s', async (written) => {
    expect(await births([written])).toMatchObject({ dates: ['1976-06-17'], problems: [] });
  });

  test.each(['1976', '1976.0', '1976-06', '06/1976', 'June 1976', 'c. 1976', '1976/00/00'])(
    'of birth may be the year of %s',
    async (written) => {
      expect((await births([written])).dates).toEqual(['1976']);
    },
  );

  test.each(['1976-02-30', '1977-02-29', '31/04/1976', '1976-17-06', '17 June', '9999-12-31', '47', 'soon'])(
    'is not %s',
    async (value) => {
      expect(await births([value])).toMatchObject({
        dates: [undefined],
        problems: [{ line: 2, column: 'birth_date', value, check: 'not a date', lost: 'value' }],
      });
    },
  );

  test('near 1970 is in milliseconds where the others of its column are', async () => {
    expect((await births(['203817600000', '-86400000', '0'])).dates).toEqual([
      '1976-06-17',
      '1969-12-31',
      '1970-01-01',
    ]);
  });

  test('of a match needs its day', async () => {
    expect((await read('id,match_date,home,away\n1,2023,A,B\n2,2023-08-19,A,B')).problems).toMatchObject([
      { line: 2, check: 'a year, not a full date', lost: 'row' },
    ]);
  });
});

describe('the order of day and month', () => {
  test('is inferred from the whole column, and shown', async () => {
    expect(await births(['03/04/1990', '06/17/1976'])).toMatchObject({
      dates: ['1990-03-04', '1976-06-17'],
      report: { conventions: { dateOrder: 'month-first' }, problems: [] },
    });
  });

  test('is said to be ambiguous where no date shows it', async () => {
    expect(await births(['03/04/1990'])).toMatchObject({
      dates: ['1990-04-03'],
      problems: [{ line: 2, value: '03/04/1990', check: expect.stringContaining('ambiguous') }],
    });
  });

  test('can be given, or stated in the header', async () => {
    const settled = { dates: ['1990-03-04'], problems: [] };
    expect(await births(['03/04/1990'], { dateOrder: 'month-first' })).toMatchObject(settled);
    expect(await births(['03/04/1990'], {}, 'Born (mm/dd/yyyy)')).toMatchObject(settled);
  });

  test('that changes within a column is reported', async () => {
    const { problems } = await births(['17/06/1976', '18/06/1976', '06/19/1976', '03/04/1990']);
    expect(problems).toMatchObject([
      { line: 4, lost: 'value' },
      { line: 5, check: expect.stringContaining('both orders') },
    ]);
  });
});

describe('time zones', () => {
  test.each([
    ['2023-08-20T02:30:00Z', undefined, ['2023-08-20', '02:30']],
    ['2023-08-20T02:30:00Z', 'America/Los_Angeles', ['2023-08-19', '19:30']],
    ['20230819T233000-0300', 'UTC', ['2023-08-20', '02:30']],
    ['1692498600', 'America/New_York', ['2023-08-19', '22:30']],
    ['2023-08-20 02:30', 'America/New_York', ['2023-08-20', '02:30']],
    ['19 août 2023 à 21h00', undefined, ['2023-08-19', '21:00']],
    ['19.08.2023 20.45', undefined, ['2023-08-19', '20:45']],
    ['2023-08-19 00:00:00', undefined, ['2023-08-19', undefined]],
  ])('%s in %s is %s', async (written, timeZone, when) => {
    expect((await match(written, { timeZone })).when).toEqual(when);
  });

  test('move no birthday', async () => {
    expect((await births(['1976-06-17T00:00:00Z'], { timeZone: 'America/Lima' })).dates).toEqual([
      '1976-06-17',
    ]);
  });

  test('that do not exist are refused', async () => {
    expect((await match('2023-08-19', { timeZone: 'Mars' })).problems).toMatchObject([
      { value: 'Mars', lost: 'file' },
    ]);
  });
});
