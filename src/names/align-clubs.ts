import { overlap } from '../model/collections.ts';
import type { Club, ClubWord } from './club.ts';
import { successorOf } from './countries.ts';
import { countBits, fitsDamaged, slips } from './spelling.ts';

export type ClubLevel = 'equal' | 'alias' | 'spelling' | 'short' | 'successor' | 'conflict' | 'unrelated';

export interface ClubAlignment {
  readonly level: ClubLevel;
  /** Beyond what it takes to single one team out of the list. */
  readonly bits: number;
}

/** In bits. About one club name in a hundred is also another club's. */
const EQUAL = 7;

/** What each difference costs against that, in bits. */
const COST = {
  /** FC Barcelona and Barcelona SC. */
  otherForm: 3,
  /** Two founding years, or Team 7 and Team 8. */
  otherNumber: 12,
  extraAffix: 0.5,
  /** A year or a state that only one name gives. */
  extraDetail: 2,
  alias: 2,
  /** Wigan and Wigan Athletic; Feyenoord and Feyenoord Rotterdam. */
  extraInitials: 4,
  extraEpithet: 5,
  extraWord: 6,
  furtherWord: 0.7,
  /** Sparta and Sparta Rotterdam share nothing that is their own. */
  onlyEpithets: 2,
  /** Each has a word that the other lacks: OFI Crete and OFI Heraklion; Bristol City and Bristol Rovers. */
  conflict: 11,
  epithetConflict: 15,
  /** The table of clubs knows them as two. */
  knownApart: 11,
  successor: 9,
  otherCountry: 20,
};

/** What each way for two words to be alike costs. */
const WORD = {
  equal: 0,
  known: 0.3,
  abbreviation: 0.5,
  ending: 2.5,
  spelling: 2.5,
  initials: 1.5,
  prefix: 3,
  slip: 4,
  none: Infinity,
};

/** A likeness that is a guess costs this much more where nothing else in the names backs it. */
const UNBACKED = 5;

const UNRELATED: ClubAlignment = { level: 'unrelated', bits: -Infinity };

/** Schalke 04 was founded in 1904. */
const isShortYear = (short: string, year: string): boolean =>
  /^(?:18|19|20)/.test(year) && short.length === 2 && year.slice(2) === short;

/** A word with its middle left out: "Nott'ham", "M'gladbach". */
function isContraction(short: string, long: string): boolean {
  if (short.length < 6 || long.length < short.length + 3) return false;
  let start = 0;
  while (short[start] === long[start]) start++;
  return start > 0 && long.endsWith(short.slice(start));
}

/** Costs above `limit` need not be told apart. */
function likeness(a: ClubWord, b: ClubWord, limit: number): number {
  if (a === b) return WORD.equal;
  if (a.kind === 'number' || b.kind === 'number')
    return isShortYear(a.text, b.text) || isShortYear(b.text, a.text) ? WORD.known : WORD.none;
  if (overlap(a.places, b.places)) return WORD.known;
  if (overlap(a.abbreviations, b.abbreviations)) return WORD.abbreviation;
  if (a.kind === 'affix' || b.kind === 'affix') return WORD.none;
  if (a.isDamaged ? fitsDamaged(a.text, b.text) : b.isDamaged && fitsDamaged(b.text, a.text))
    return WORD.known;
  if (limit < WORD.spelling) return WORD.none;
  const [short, long] = a.text.length <= b.text.length ? [a, b] : [b, a];
  const { length } = short.text;
  if (length < 3) return WORD.none;
  if (a.spelling === b.spelling) return length > 4 ? WORD.spelling : WORD.slip;
  if (
    (a.initial === b.initial && long.text.startsWith(short.text)) ||
    (length > 4 && long.spelling.startsWith(short.spelling))
  ) {
    // Genitives and adjectives: Djurgårdens, Wolfsberger.
    return length > 4 && /^(?:e?s|e?r|i|n)$/.test(long.text.slice(length)) ? WORD.ending : WORD.prefix;
  }
  if (isContraction(short.text, long.text)) return WORD.prefix;
  if (
    length >= 6 &&
    Math.abs(a.spelling.length - b.spelling.length) <= 2 &&
    countBits(a.letters ^ b.letters) <= 4 &&
    slips(a.spelling, b.spelling) <= (length >= 10 ? 2 : 1)
  )
    return WORD.slip;
  return WORD.none;
}

/** The words of two names that are not yet paired off, and what the pairs so far have cost. */
class Pairing {
  readonly left: ClubWord[];
  readonly right: ClubWord[];
  readonly pairs: { cost: number; isCore: boolean }[] = [];

  constructor(a: Club, b: Club) {
    this.left = [...a.words];
    this.right = [...b.words];
    this.#pairAlike(WORD.abbreviation);
    this.#pairRuns(this.left, this.right);
    this.#pairRuns(this.right, this.left);
    this.#pairAlike(WORD.slip);
    this.#pairLastLetter(a, this.left, this.right);
    this.#pairLastLetter(b, this.right, this.left);
  }

  /** "Marlbeck U" and "Marlbeck United". */
  #pairLastLetter({ words, letter = words.at(-1) }: Club, own: ClubWord[], others: ClubWord[]): void {
    if (letter?.text.length !== 1 || this.pairs.length === 0) return;
    const at = others.findIndex((word) => isNaming(word) && word.initial === letter.text);
    if (at < 0 || (words.includes(letter) && !own.includes(letter))) return;
    others.splice(at, 1);
    if (own.includes(letter)) own.splice(own.indexOf(letter), 1);
    this.pairs.push({ cost: WORD.prefix, isCore: false });
  }

  #pairAlike(limit: number): void {
    for (;;) {
      let best = { i: -1, j: -1, cost: Infinity };
      for (let i = 0; i < this.left.length; i++) {
        for (let j = 0; j < this.right.length; j++) {
          const cost = likeness(this.left[i]!, this.right[j]!, limit);
          if (cost < best.cost) best = { i, j, cost };
        }
      }
      if (best.cost > limit) return;
      const words = [...this.left.splice(best.i, 1), ...this.right.splice(best.j, 1)];
      if (words.some(isNaming))
        this.pairs.push({ cost: best.cost, isCore: words.some(({ kind }) => kind === 'core') });
    }
  }

  /** One word for several: "QPR", "LA Galaxy", "HamKam". */
  #pairRuns(wholes: ClubWord[], parts: ClubWord[]): void {
    if (parts.length < 2) return;
    for (const whole of [...wholes]) {
      for (let start = 0; start < parts.length && wholes.includes(whole); start++) {
        if (parts[start]!.initial !== whole.initial) continue;
        for (let end = parts.length; end >= start + 2; end--) {
          const run = parts.slice(start, end);
          const joined = run.map(({ text }) => text).join('') === whole.text;
          if (!run.some(isNaming) || !(joined || run.map(({ initial }) => initial).join('') === whole.text))
            continue;
          // Two letters are the initials of too much, unless other words agree.
          if (!joined && run.length === 2 && this.pairs.length === 0) continue;
          wholes.splice(wholes.indexOf(whole), 1);
          parts.splice(start, run.length);
          this.pairs.push({ cost: joined ? WORD.equal : WORD.initials, isCore: true });
          break;
        }
      }
    }
  }
}

function extraCost({ kind, text }: ClubWord): number {
  // Two or three letters are mostly a legal form that the table lacks.
  return kind === 'epithet' ? COST.extraEpithet : text.length <= 3 ? COST.extraInitials : COST.extraWord;
}

export function isNaming({ kind }: ClubWord): boolean {
  return kind === 'core' || kind === 'epithet';
}

/** How alike two names of teams are. */
export function alignClubs(a: Club, b: Club): ClubAlignment {
  if (a.country !== undefined && b.country !== undefined) {
    if (a.country === b.country) return { level: a.key === b.key ? 'equal' : 'alias', bits: EQUAL + 3 };
    if (successorOf(a.country) === successorOf(b.country))
      return { level: 'successor', bits: EQUAL - COST.successor };
    return { level: 'unrelated', bits: EQUAL - COST.otherCountry };
  }
  const found = alignWords(a, b);
  if (a.key === b.key) return found;
  if (overlap(a.aliases, b.aliases))
    return { level: 'alias', bits: Math.max(found.bits, EQUAL - COST.alias) };
  const neighbours = found.level !== 'spelling' && overlap(a.neighbours, b.neighbours);
  const knownApart = neighbours || (a.aliases.length > 0 && b.aliases.length > 0);
  return knownApart ? { level: found.level, bits: found.bits - COST.knownApart } : found;
}

function alignWords(a: Club, b: Club): ClubAlignment {
  const { left, right, pairs } = new Pairing(a, b);
  const numbers = [left, right].every((words) => words.some(({ kind }) => kind === 'number'));
  const forms = a.form !== '' && b.form !== '' && !overlap(a.form.split(' '), b.form.split(' '));
  let cost =
    (numbers ? COST.otherNumber : forms ? COST.otherForm : 0) +
    (left.length + right.length > 0 ? COST.extraAffix : 0);
  if (!numbers && [...left, ...right].some(({ kind }) => kind === 'number')) cost += COST.extraDetail;
  if (a.key === b.key) return { level: numbers ? 'conflict' : 'equal', bits: EQUAL - cost };
  if (pairs.length === 0) return UNRELATED;

  for (const pair of pairs) cost += pair.cost;
  if (pairs.every((pair) => pair.cost >= WORD.prefix)) cost += UNBACKED;
  else if (pairs.every((pair) => pair.cost === WORD.abbreviation)) cost += UNBACKED / 2;
  const extras = [left.filter(isNaming), right.filter(isNaming)] as const;
  const all = extras[0].concat(extras[1]);
  if (all.length === 0) return { level: 'spelling', bits: EQUAL - cost };

  if (!pairs.some(({ isCore }) => isCore)) cost += COST.onlyEpithets;
  cost += (all.length - 1) * COST.furtherWord;
  if (extras.every((words) => words.length > 0)) {
    const epithets = extras.every((words) => words.some(({ kind }) => kind === 'epithet'));
    return { level: 'conflict', bits: EQUAL - cost - (epithets ? COST.epithetConflict : COST.conflict) };
  }
  return {
    level: 'short',
    bits:
      EQUAL -
      cost -
      Math.max(
        ...all.map((word) => (word === a.region || word === b.region ? COST.extraDetail : extraCost(word))),
      ),
  };
}
