import { describe, expect, test } from 'vitest';
import { romanises } from '../../src/names/scripts/korean.ts';
import { soundsLike } from '../../src/names/scripts/sound.ts';
import { SQUAD, syncRows } from './support.ts';

/** Syncs two names among teammates who agree, with one more on each side who has no counterpart. */
async function inSquad(first, second) {
  const rows = (...names) => [...names, ...SQUAD].map((name) => `${name},Eastcliff`);
  const view = await syncRows('player', 'player_name,team_name', {
    a: rows(first, 'Osric Fenwold'),
    b: rows(second, 'Jorvan Maltby'),
  });
  return view.links().includes('a1=b1');
}

describe('Korean names', () => {
  test.each([
    ['김도윤', 'Kim Do-yoon'],
    ['김도윤', 'Gim Doyun'],
    ['이영록', 'Lee Young-rok'],
    ['이영록', 'I Yeongrok'],
    ['이영록', 'Young Rok Yi'],
    ['박현웅', 'BAK Hyeonung'],
    ['박현웅', '"Park, Hyun-woong"'],
    ['최 우람', 'Ch’oe U-ram'],
    ['남궁별', 'Namkoong Byul'],
    ['한새누리', 'Han Sae-nuri'],
    ['노경필2', 'Roh Kyung-pil'],
  ])('%s is %s', async (hangul, latin) => {
    expect(await inSquad(hangul, latin)).toBe(true);
  });

  test.each([
    ['김진우', 'Kim Jin-wook'],
    ['김진우', 'Kim Jinwook'],
    ['김민준', 'Kim Jun-min'],
    ['이상헌', 'Lee Sang-hyeon'],
    ['이진우', 'Park Jinwoo'],
    ['김진우', '김진욱'],
    ['김민준', '김준민'],
  ])('%s is not %s', async (hangul, other) => {
    expect(await inSquad(hangul, other)).toBe(false);
  });

  test('a spelling that is more often another syllable’s counts for less', () => {
    expect([romanises('taechol', '대철'), romanises('taechul', '태철')]).toEqual(['rare', 'usual']);
  });

  test('a squad in McCune–Reischauer is linked, in a club that is named in both scripts', async () => {
    const names = {
      박대철: 'Pak Tae-ch’ŏl',
      정병록: 'Chŏng Pyŏng-nok',
      리금석: 'Ri Kŭm-sŏk',
      최동혁: 'Ch’oe Tong-hyŏk',
      김광일: 'Kim Kwang-il',
      한성남: 'Han Sŏng-nam',
      조명학: 'Cho Myŏng-hak',
      강주필: 'Kang Chu-p’il',
    };
    const { links } = await syncRows('player', 'player_name,team_name', {
      a: Object.keys(names).map((name) => `${name},한솔`),
      b: Object.values(names).map((name) => `${name},Hansol FC`),
    });
    expect(links().sort()).toEqual(Object.keys(names).map((_, at) => `a${at + 1}=b${at + 1}`));
  });

  test('they find each other without a team', async () => {
    const { links } = await syncRows('player', 'player_name,birth_date', {
      a: ['이우겸,1998-03-14', '박도윤,2001-08-23'],
      b: ['Lee Woo-kyum,1998-03-14', 'Doyoon Pak,2001-08-23'],
    });
    expect(links().sort()).toEqual(['a1=b1', 'a2=b2']);
  });
});

describe('names written by their sound', () => {
  test.each([
    ['발데마르', 'Valdemar Okkenhaug'],
    ['펠리페 코스타', 'Felipe Costa'],
    ['하파엘징요', 'Rafaelzinho'],
    ['코바체비치', 'Dragan Kovačević'],
    ['ヴァルデマール・リンドベリ', 'Valdemar Lindberg'],
    ['フェリッピ・コスタ', 'Felipe Costa'],
    ['クロサワ ショウヘイ', 'Shohei Kurosawa'],
  ])('%s is %s', async (written, latin) => {
    expect(await inSquad(written, latin)).toBe(true);
  });

  test.each([
    ['마테우스', 'marcos'],
    ['발데마르', 'vladimir'],
    ['패트릭', 'park'],
    ['ミゲル', 'manuel'],
  ])('%s is at most faintly like %s', (written, latin) => {
    expect([undefined, 'faintly']).toContain(soundsLike(written, latin));
  });
});
