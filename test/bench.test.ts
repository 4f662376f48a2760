import { describe, expect, test } from 'vitest';
import { checkCalibration } from '../bench/accuracy/calibration.js';
import { generate, KINDS } from '../bench/generate/index.js';
import { countLost, parseCsv, refsOf, rowsOfTable, Truth } from '../bench/truth.js';

const rows = (...lines) => rowsOfTable(['a_team_id,b_team_id,status', ...lines].join('\n'), 'team');

describe('scoring', () => {
  const truth = new Truth(rows('1,1', '2,2', '3,', ',4', '5,?', '?,6'));

  test('counts right and wrong links, and ignores pairs that the labels say nothing of', () => {
    const mapping = rows('1,1,linked', '2,4,linked', '5,6,linked', '3,,review', ',2,review');
    expect(truth.tally(mapping)).toEqual({ links: 2, right: 1, wrong: 1, rows: 5, review: 2 });
  });

  test('takes a link as wrong when either side is known to belong elsewhere', () => {
    expect(truth.tally(rows('5,2', '3,6'))).toMatchObject({ right: 0, wrong: 2 });
  });

  test('counts ids that are missing, doubled or made up as lost', () => {
    const inputs = rows('1,1', '2,2').flatMap(refsOf);
    expect(countLost(inputs, rows('1,2', '2,1'))).toBe(0);
    expect(countLost(inputs, rows('1,1', '1,2', ',9'))).toBe(3);
  });
});

describe('calibration', () => {
  const shownAt = (confidence, right, wrong) =>
    [...Array(right).fill('right'), ...Array(wrong).fill('wrong')].map((verdict) => ({
      confidence,
      verdict,
    }));

  test('fails a band that is over 10 points out, either way', () => {
    expect(checkCalibration('cases', [...shownAt(0.2, 30, 20), ...shownAt(0.95, 40, 10)])).toHaveLength(2);
  });

  test('passes a band that is near enough, or too small to judge', () => {
    expect(checkCalibration('cases', [...shownAt(0.2, 14, 36), ...shownAt(0.95, 0, 49)])).toEqual([]);
  });
});

describe('generated files', () => {
  test('depend on the seed alone', () => {
    expect(generate({ records: 200, seed: 7 })).toEqual(generate({ records: 200, seed: 7 }));
    expect(generate({ records: 200, seed: 7 })).not.toEqual(generate({ records: 200, seed: 8 }));
  });

  test.each(Object.keys(KINDS))('of kind %s hold the records asked for, each once in the truth', (kind) => {
    const { files, truth } = generate({ records: 1000, kind, providers: 3 });
    const inputs = files.flatMap(({ text }) => rowsOfTable(text, 'player')).flatMap(refsOf);
    const labels = rowsOfTable(truth, 'player');
    expect(labels.flatMap(refsOf)).toHaveLength(1000);
    expect(countLost(inputs, labels)).toBe(0);
  });

  test.each([
    ['one-surname', ({ player_name }) => player_name.includes('Silva')],
    ['one-team', ({ team_name }) => team_name === 'Free agents'],
  ])('of kind %s are skewed', (kind, isSkewed) => {
    const players = parseCsv(generate({ records: 2000, kind }).files[0].text);
    expect(players.filter(isSkewed).length / players.length).toBeGreaterThan(0.2);
  });
});
