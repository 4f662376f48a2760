import { mix } from '../../../model/hash.ts';
import { type Birth, type Clock, readBirths } from '../../columns/births.ts';
import type { RecordTable } from '../../columns/record-table.ts';
import type { AddKey, Evidence, Level } from '../../comparison.ts';
import { AgeDays } from '../../fit/age-days.ts';
import { FittedLadder } from '../../fit/level-weights.ts';
import { START } from '../../fit/starting-values.ts';
import { readDates } from './birth-date.ts';

const LADDER = new FittedLadder({
  fits: { text: 'the age fits', relation: 'close', ...START.age.fits },
  // An age and a year, or two ages, fit in two ways. This is the rarer.
  edge: { name: 'fits', text: 'the age fits', relation: 'close', ...START.age.edge },
  year: { text: 'the age is a year out', relation: 'different', ...START.age.year },
  apart: { text: 'the age is years out', relation: 'different', ...START.age.apart },
  generation: { text: 'the ages are a generation apart', relation: 'different', ...START.age.generation },
});

const LEVELS = LADDER.levels;

/** With no day learnt, ages must be so many years out to say anything. */
const GENERATION_YEARS = 12;

/** The rarer way to fit counts as one where this share of true pairs would show it. */
const LEAST_EDGE = 0.05;

const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);

/** Compares an age with a birth date, a year of birth or another age, on the day that the links show it to hold. */
export function age(field: string, bornField: string, nameField: string): Evidence {
  return {
    id: field,
    label: 'Age',
    prepare({ table, ignored }) {
      if (!table.has(field)) return undefined;
      const births = readBirths(table, readDates(table, ignored.includes(bornField) ? '' : bornField), field);
      const days = new AgeDays();
      const fitted = LADDER.comparison(table, (a, b) => {
        const [x, y] = [births[a], births[b]];
        return x && y && levelOf(x, y, days.offset(x.clock, y.clock));
      });
      const keys = nameAndYearKeys(table, nameField, births, days);
      return {
        ...fitted,
        learn(training) {
          days.learn(training.sample, births);
          fitted.learn(training);
        },
        learntKeys: () => keys,
        describe(a, b, level) {
          const [x, y] = [births[a]!, births[b]!];
          return describe(x, y, level, days.offset(x.clock, y.clock));
        },
      };
    },
  };
}

function levelOf(x: Birth, y: Birth, offset: number | undefined): Level | undefined {
  if (x.clock.kind !== 'age' && y.clock.kind !== 'age') return undefined;
  if (offset === undefined) {
    const guess = startOf(x.clock, y.clock) - startOf(y.clock, x.clock);
    return Math.abs(y.time - x.time - guess) >= GENERATION_YEARS ? LEVELS.generation : undefined;
  }
  const out = Math.abs(y.time - x.time - offset);
  if (out <= 0.5) return LEVELS.fits;
  if (out <= 1 - LEAST_EDGE && x.clock.kind !== 'date' && y.clock.kind !== 'date') return LEVELS.edge;
  return out <= 1.5 ? LEVELS.year : out < GENERATION_YEARS ? LEVELS.apart : LEVELS.generation;
}

/** A guess at the year that a clock counts from, and no number where there is none. Undated ages count from one day. */
function startOf(own: Clock, other: Clock): number {
  if (own.kind !== 'age') return 0;
  return own.season ?? (other.kind === 'age' ? (other.season ?? 0) : NaN);
}

function describe(x: Birth, y: Birth, level: Level, offset: number | undefined): string {
  const fits = level.name === 'fits';
  if (x.clock.kind === y.clock.kind) {
    const ages = `ages ${x.text} and ${y.text}`;
    if (offset === undefined) return `${ages} are a generation apart`;
    if (fits && x.text === y.text) return `same age (${x.text})`;
    const years = Math.round(Math.abs(offset));
    const lapse =
      years === 0 ? '' : ` in files some ${years === 1 ? 'twelve months' : `${years} years`} apart`;
    return `${ages} ${fits ? 'fit' : 'do not fit'}${lapse}`;
  }
  const [aged, born] = x.clock.kind === 'age' ? [x, y] : [y, x];
  const birth = born.clock.kind === 'year' ? `a birth in ${born.text}` : born.text;
  const verb = fits ? 'fits' : level === LEVELS.year ? 'is a year out for' : 'does not fit';
  const day = offset === undefined ? aged.clock.season! : Math.abs(offset);
  const month =
    offset !== undefined && born.clock.kind === 'date' ? `${MONTHS[Math.floor((day % 1) * 12)]!} ` : '';
  return `age ${aged.text} ${verb} ${birth} in ${month}${Math.floor(day)}`;
}

/** Keys that a word of the name and the year of birth make together, which narrow a common name to a few bearers. */
function nameAndYearKeys(
  table: RecordTable,
  nameField: string,
  births: readonly (Birth | undefined)[],
  days: AgeDays,
): (record: number, add: AddKey) => void {
  const { lexicon } = table;
  const names = table.names(nameField, true);
  const clocks = [...new Set(births.flatMap((birth) => birth?.clock ?? []))];
  return (record, add) => {
    const birth = births[record];
    if (!birth) return;
    // Each is a clock of the later of two providers, and a year by it.
    const years = new Set([mix(birth.clock.number, Math.floor(birth.time))]);
    const reach = birth.clock.kind === 'date' ? 0 : 0.5 - LEAST_EDGE;
    for (const other of clocks) {
      const offset = other.provider > birth.clock.provider ? days.offset(birth.clock, other) : undefined;
      if (offset === undefined) continue;
      for (const end of [-reach, reach]) years.add(mix(other.number, Math.floor(birth.time + offset + end)));
    }
    for (const word of names.of(record).flatMap((name) => lexicon.lists.get(name)))
      if (lexicon.length(word) > 1 && !lexicon.isParticle(word))
        for (const year of years) add(mix(year, lexicon.key(word)));
  };
}
