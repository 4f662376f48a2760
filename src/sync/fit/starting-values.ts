// What a run starts from, and what no run can estimate. Small files stay near these values.
// `npm run bench:accuracy -- ../shared/cases ../shared/hard-cases --levels` prints the labelled shares that they are rounded from.

/** The shares of true pairs, and of other pairs, that stand on a level. */
const shares = (amongSame: number, amongOthers: number) => ({ amongSame, amongOthers });

/** Players' births spread over some fifteen years. */
const DAYS = 5000;

export const START = {
  /**
   * Among pairs whose names have the form for it: an initial, or one word. The rarity of the words is weighed apart,
   * so the second figure is how many others stand here for each one who has those very words.
   */
  name: {
    equal: shares(0.85, 1),
    single: shares(0.85, 0.4),
    spelling: shares(0.07, 0.4),
    initial: shares(0.9, 1),
    part: shares(0.6, 0.6),
    word: shares(0.7, 1),
    near: shares(0.03, 0.5),
    generation: shares(0.003, 0.1),
    reordered: shares(0.003, 0.1),
    interleaved: shares(0.02, 0.3),
    faint: shares(0.015, 1),
    conflict: shares(0.012, 1),
    surname: shares(0.004, 1),
    nickname: shares(0.04, 1),
    unrelated: shares(0.002, 1),
  },
  birthDate: {
    equal: shares(0.95, 1 / DAYS),
    day: shares(0.012, 2 / DAYS),
    swapped: shares(0.008, 0.4 / DAYS),
    swappedDay: shares(0.001, 1.5 / DAYS),
    year: shares(0.95, 0.07),
    slip: shares(0.012, 40 / DAYS),
    nearYear: shares(0.02, 0.13),
    otherYear: shares(0.002, 8 / DAYS),
    near: shares(0.002, 0.13),
    far: shares(0.0003, 0.12),
    apart: shares(0.001, 0.75),
  },
  age: {
    fits: shares(0.93, 0.08),
    edge: shares(0.25, 0.07),
    year: shares(0.06, 0.13),
    apart: shares(0.004, 0.75),
    generation: shares(0.00005, 0.2),
  },
  season: {
    same: shares(0.5, 0.4),
    next: shares(0.2, 0.2),
    few: shares(0.2, 0.2),
    many: shares(0.1, 0.2),
    career: shares(0.003, 0.2),
    generation: shares(0.00005, 0.4),
  },
  /** Two teammates share a shirt only in different seasons, so more rarely than one in a squad's size. */
  shirt: { equal: shares(0.9, 0.015), different: shares(0.1, 0.985) },
  /** The share of true pairs that two line-ups of one match give different shirts. */
  wrongShirt: 0.002,
  height: { equal: shares(0.5, 0.05), near: shares(0.4, 0.3), different: shares(0.1, 0.65) },
  foot: { equal: shares(0.95, 0.6), different: shares(0.05, 0.4) },
  nationality: { equal: shares(0.95, 1), different: shares(0.05, 0.9), nested: shares(0.01, 0.002) },
  position: {
    equal: shares(0.84, 0.3),
    next: shares(0.14, 0.35),
    far: shares(0.015, 0.17),
    keeper: shares(0.001, 0.2),
  },
  score: { equal: shares(0.97, 0.08), different: shares(0.03, 0.92), replay: shares(0.01, 0.92) },
  matchday: { equal: shares(0.95, 0.015), different: shares(0.05, 0.985) },
  kickOff: {
    equal: shares(0.85, 0.2),
    near: shares(0.1, 0.1),
    different: shares(0.05, 0.7),
    otherGame: shares(0.005, 0.7),
  },
  /** The share of true pairs at different clubs: with no seasons given, and then at each level of `season`. */
  moved: [0.03, 0.03, 0.3, 0.6, 0.85, 0.85, 0.85],
  /** The share of the smaller of two files, or of two squads, that is in the other too. */
  overlap: { files: 0.6, squads: 0.7 },
};

const odds = (bits: number, inGroup = bits) => ({ bits, inGroup });

/**
 * In bits, the odds against a namesake or relative where nothing but the names is known, by how the names agree:
 * anywhere, and in one squad. However rare a name is, a father or brother bears it too.
 */
export const AGAINST_LOOKALIKE = {
  equal: odds(10.5, 13),
  single: odds(4.2, 11),
  spelling: odds(9.5, 12),
  initial: odds(9, 10.5),
  part: odds(8, 11.5),
  word: odds(4.2, 9.5),
  near: odds(7, 9),
  generation: odds(7),
  reordered: odds(6),
  interleaved: odds(7),
  faint: odds(3.5, 5),
  conflict: odds(3.5),
  surname: odds(1),
  nickname: odds(2),
  unrelated: odds(2),
};

/**
 * In bits, what one birth date or age says against a twin: where the given names may be one, where they are two,
 * and where the names are unlike. There a shirt says as little, since the next player takes it over.
 */
export const AGAINST_TWIN = { relative: 3, sibling: 0.5, teammate: 1.5 };

/** How many links it takes to count as much as a starting value. */
export const PRIOR_LINKS = 10;
