import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FORMS } from './forms.ts';
import { file, read, readAll } from './helpers.ts';
import { NATIVE_FILES } from './native-files.ts';

const SEED = 1976;
const HEADERS = ['acme_player_id', 'player_name', 'birth_date', 'jersey_number', 'team_name'];

const word = fc.constantFrom(
  ...['Ada', 'Okoro', 'José', 'Weißbach', 'O’Dowd', "N'Dala", 'Łęcki', 'Đorđe', 'Çağlar', '하늘', 'Ørn'],
  ...['Lind,', 'Bo "Ace" Lind', 'Smit;', 'A|B', 'R&B', '<b>'],
);
const day = fc.date({ min: new Date('1940-01-01'), max: new Date('2012-12-31'), noInvalidDate: true });
const orEmpty = (values) => fc.option(values, { nil: '' });
const row = fc.tuple(
  fc.stringMatching(/^(00[1-9]\d{3}|[1-8]\d{0,18}|[1-9]\d{3}e\d|p[\da-f]{8})$/),
  fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => words.join(' ')),
  orEmpty(day.map((date) => date.toISOString().slice(0, 10))),
  orEmpty(fc.integer({ min: 0, max: 99 }).map(String)),
  orEmpty(fc.constantFrom('Harbour City', 'Grün-Weiß Talheim', 'Fjord/Lyn', '1903 Lago')),
);
const rows = fc.uniqueArray(row, { minLength: 1, maxLength: 12, selector: ([id]) => id });

describe('a table reads back the same', () => {
  test.each(Object.keys(FORMS))('as %s', async (form) => {
    const property = fc.asyncProperty(rows, async (written) => {
      const { players, problems } = await read(await FORMS[form]([HEADERS, ...written]));
      const fields = ['id', ...HEADERS.slice(1)];
      expect(players.map((player) => fields.map((field) => player[field] ?? ''))).toEqual(written);
      expect(problems).toEqual([]);
    });
    await fc.assert(property, { seed: SEED, numRuns: 25 });
  });
});

const TABLE = [
  HEADERS,
  ['11', 'José Okoro', '1990-01-02', '7', 'Harbour City'],
  ['12', 'Lind, Bo', '1985-05-23', '', 'Lago'],
  ['13', 'Ada Weißbach', '', '10', 'Lago'],
];

const damage = fc.record({
  kind: fc.constantFrom('cut', 'change', 'drop', 'insert'),
  place: fc.nat(),
  bytes: fc.uint8Array({ minLength: 1, maxLength: 4 }),
});

function damaged(whole, { kind, place, bytes }) {
  const at = place % whole.length;
  const rest = { cut: [], change: [...bytes, ...whole.slice(at + bytes.length)] }[kind] ?? [
    ...(kind === 'insert' ? bytes : []),
    ...whole.slice(kind === 'insert' ? at : at + bytes.length),
  ];
  return Uint8Array.from([...whole.slice(0, at), ...rest]);
}

const SAMPLES = {
  ...Object.fromEntries(Object.entries(FORMS).map(([form, write]) => [form, () => write(TABLE)])),
  ...Object.fromEntries(Object.entries(NATIVE_FILES).map(([form, content]) => [form, () => content])),
};

describe('damaged input gives records or a message', () => {
  test.each(Object.keys(SAMPLES))('in %s', async (form) => {
    const { bytes } = file('acme', await SAMPLES[form]());
    const property = fc.asyncProperty(damage, async (harm) => {
      const { records, problems } = await readAll([file('acme', damaged(bytes, harm))]);
      expect(Object.values(records).flat().length + problems.length).toBeGreaterThan(0);
      for (const { file: name, check, mend } of problems) {
        expect(name).toMatch(/^acme/);
        expect(mend).toMatch(/\.$/);
        // A parser's own error, in brackets, would show that it was not foreseen.
        expect(check).not.toMatch(/cut short \(/);
      }
    });
    await fc.assert(property, { seed: SEED, numRuns: 40 });
  });

  test.each(['xlsx', 'gzipped CSV', 'gzipped JSON Lines in a zip'])(
    'and never other values in %s',
    async (form) => {
      const bytes = await FORMS[form](TABLE);
      const { players: whole } = await read(bytes);
      const property = fc.asyncProperty(damage, async (harm) => {
        expect([[], whole]).toContainEqual((await read(damaged(bytes, harm))).players);
      });
      await fc.assert(property, { seed: SEED, numRuns: 150 });
    },
  );
});
