import type { NameLevel } from '../../../names/align.ts';
import type { Lookalike } from '../../comparison.ts';
import { FittedLadder, type FittedLevel } from '../../fit/level-weights.ts';
import { AGAINST_LOOKALIKE, AGAINST_TWIN, START } from '../../fit/starting-values.ts';

type Rival = 'namesake' | 'relative' | 'sibling' | 'stranger' | 'teammate';

/** How two people's names can agree: what layers call it, its words, and who else would agree so. */
const LEVELS: Record<NameLevel, readonly [name: string, text: string, rival: Rival]> = {
  equal: ['equal', 'same name', 'namesake'],
  single: ['equal', 'same name', 'namesake'],
  spelling: ['spelling', 'same name in another spelling or form', 'namesake'],
  initial: ['spelling', 'same initial and name', 'relative'],
  part: ['part', 'one name is part of the other', 'namesake'],
  word: ['part', 'one name is a single word of the other', 'relative'],
  near: ['spelling', 'names are a letter or two apart', 'relative'],
  generation: ['spelling', 'same name but for Jr. or Sr.', 'relative'],
  reordered: ['spelling', 'same words in another order', 'relative'],
  interleaved: ['interleaved', 'names agree but for extra words', 'relative'],
  faint: ['faint', 'names are somewhat alike', 'relative'],
  conflict: ['conflict', 'names agree only in part', 'sibling'],
  surname: ['conflict', 'same given name with another surname', 'stranger'],
  nickname: ['unrelated', 'names are unlike, though one may be a nickname', 'teammate'],
  unrelated: ['unrelated', 'names are unlike', 'teammate'],
};

export function nameLadder(bornField = ''): FittedLadder<NameLevel> {
  // A name comes with its nation, and lookalikes are often alike in their position too.
  const alike = { nationality: 0, position: 0, season_id: 0 };
  const twin = (bits: number) => ({
    ...alike,
    height: Math.max(0, bits - 1),
    foot: 0,
    age: bits,
    'agreeing-columns': bits,
    [bornField]: bits,
  });
  const { relative, sibling, teammate } = AGAINST_TWIN;
  const rivals: Record<Rival, Omit<Lookalike, 'bits' | 'inGroup'>> = {
    namesake: { text: 'it may be a namesake', limits: alike },
    relative: { text: 'it may be a relative or a namesake', limits: twin(relative) },
    sibling: { text: 'it may be a relative', limits: twin(sibling) },
    stranger: {
      text: 'it may be someone else with that given name',
      limits: { ...alike, jersey_number: relative },
    },
    teammate: { text: 'it may be another teammate', limits: { ...twin(teammate), jersey_number: teammate } },
  };
  const levels = (Object.keys(LEVELS) as NameLevel[]).map((key): [NameLevel, FittedLevel] => {
    const [name, text, rival] = LEVELS[key];
    const relation = name === 'equal' ? 'equal' : name === 'unrelated' ? 'different' : 'close';
    const lookalike = { ...rivals[rival], ...AGAINST_LOOKALIKE[key] };
    return [key, { name, text, relation, lookalike, ...START.name[key] }];
  });
  return new FittedLadder(Object.fromEntries(levels) as Record<NameLevel, FittedLevel>);
}
