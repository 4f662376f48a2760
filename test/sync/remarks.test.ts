import { describe, expect, test } from 'vitest';
import { isStandIn, withoutNotes } from '../../src/names/remarks.ts';
import { SQUAD, syncRows } from './support.ts';

/** Each name comes with its shirt, before teammates who agree. */
function inSquad(a, b) {
  const rows = (own) =>
    [...own, ...SQUAD.map((name, at) => `${name},${at + 1}`)].map((row) => `${row},Eastcliff`);
  return syncRows('player', 'player_name,jersey_number,team_name', { a: rows(a), b: rows(b) });
}

describe('notes', () => {
  const NOTES = [
    ' (loan)',
    ' (c)',
    ' (GK) (C)',
    ' [captain]',
    ' (on loan from Lowdale)',
    ' *',
    ' ©',
    ' - cedido',
  ];

  test.each([...NOTES, ' (Leihe)', ' (en prêt)', ' on loan at Lowdale', ' GK', ' (born 1999)'])(
    '"%s" joins no strangers, and leaves a name equal to itself',
    async (note) => {
      const { guesses, sync } = await inSquad(
        [`Osric Fenwold${note},20`, `Emeric Dunstall${note},21`],
        [`Jorvan Maltby${note},30`, 'Emeric Dunstall,21'],
      );
      expect(guesses()).not.toContain('a1=b1');
      const { reason } = sync.compare('player', { provider: 'a', id: 'a2' }, { provider: 'b', id: 'b2' });
      expect(reason).toMatch(/^Same name,/);
    },
  );

  test('an aside that unrelated names share is one, whatever it says', async () => {
    const { guesses } = await inSquad(['Osric Fenwold (Zorbland),20'], ['Jorvan Maltby (Zorbland),30']);
    expect(guesses()).not.toContain('a1=b1');
  });

  test('a nickname in brackets stays one, also beside a note and with a second bearer', async () => {
    const { links } = await inSquad(
      ['Osvaldo Ferraz (Tuquinha) (loan),20', 'Jovino Maltes (Tuquinha),21'],
      ['Tuquinha,20'],
    );
    expect(links()).toContain('a1=b1');
  });

  test.each([
    'Tran Thi Loan',
    'Fenwold, C',
    'Fenwold DM',
    'OSRIC DE POR',
    'Osric van de Keeper',
    'osric new',
    'Osric Am Berg',
  ])('%s has none', (name) => expect(withoutNotes(name, new Set())).toBe(name));
});

describe('stand-in names', () => {
  test.each([
    'Trialist',
    'Trialist 2',
    'A. Trialist',
    'TRIALIST B',
    'Own goal',
    'TBC',
    'Player 7',
    'Player #7',
    'N.N.',
    'N. N.',
    'Unknown Player',
    'Testspieler',
    'Gol contra',
    'A.N. Other',
  ])('%s names nobody', async (name) => {
    const { guesses, mapping } = await inSquad([`${name},20`, `${name},21`], [`${name},30`]);
    expect(guesses()).toHaveLength(SQUAD.length);
    expect(mapping().flags).toEqual([]);
  });

  test('the record is asked about by its shirt, as one without a name is', async () => {
    const { asked } = await inSquad(['Trialist,20'], ['Osric Fenwold,20']);
    expect(asked()).toEqual(['a1?b1']);
  });

  test.each(['Osric Player', 'J. Guest', 'Anon Fenwold', '17'])('%s is a name', (name) => {
    expect(isStandIn(name)).toBe(false);
  });
});
