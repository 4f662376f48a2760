import type { Field } from '../../model/schema.ts';
import { keyOfHeader } from '../columns/header-key.ts';
import type { Flaw } from '../flaw.ts';
import { parseAge, parseFoot, parseHeight } from './body.ts';
import { type DateConventions, type Moment, parseDate, parseTime } from './dates.ts';
import { parseNations } from './nations.ts';

/** Why a cell is not what its field holds. */
export type Failure = Pick<Flaw, 'check' | 'mend'>;

/** From a repaired cell that is not empty. Undefined where it is another way to write that there is no value. */
type Coercer = (text: string) => string | Moment | Failure | undefined;

const NOT_A_DATE = { check: 'not a date', mend: 'Write it as YYYY-MM-DD, or set the date order.' };
const YEAR_ALONE = { check: 'a year, not a full date', mend: 'Write it as YYYY-MM-DD.' };
const NOT_A_TIME = { check: 'not a time', mend: 'Write it as HH:MM.' };
const NOT_WHOLE = { check: 'not a whole number', mend: 'Write it in digits, or leave it empty.' };
const NOT_A_GENDER = { check: 'not a gender', mend: 'Write male or female, or leave it empty.' };
const NOT_AN_AGE = { check: 'not an age', mend: 'Write it in years, or leave it empty.' };
const NOT_A_HEIGHT = { check: 'not a height', mend: 'Write it in centimetres, or leave it empty.' };
const NOT_A_FOOT = { check: 'not a foot', mend: 'Write left, right or both, or leave it empty.' };
const RUINED = {
  check: 'an id that a spreadsheet has rounded',
  mend: 'Export the file again from its source, or format the column as text before saving.',
};
const PLACEHOLDER = { check: 'a placeholder, not an id', mend: 'Fill in the real id.' };

/** A whole number, also as "7.0", "#7", "07", "7." or "7.0e+00". */
export function parseInteger(text: string): string | undefined {
  const number = /^(?:#|n[or°]\.?|\+)? ?(\d{1,9}(?:[.,]0*|(?:\.\d+)?e\+?0+\d?)?)$/i.exec(
    text.normalize('NFKC'),
  )?.[1];
  const value = Number(number?.replace(',', '.'));
  return Number.isSafeInteger(value) ? String(value) : undefined;
}

const MALE =
  /^(m|h|male|mens?|man|boys|masc|masculin[oa]?|hombres?|varon|mannlich|maennlich|manner|herren|hommes?|maschile|maschio|uomo|uomini|homem)$/;
const FEMALE =
  /^(f|w|female|womens?|woman|girls|ladies|fem|fem[ei]nin[oae]?|mujer(es)?|weiblich|frauen|damen|femmes?|femminile|femmina|donn[ae]|mulher)$/;

export function parseGender(text: string): string | undefined {
  const word = keyOfHeader(text);
  if (MALE.test(word)) return 'male';
  return FEMALE.test(word) ? 'female' : undefined;
}

/** A spreadsheet's rounding of a long number, such as 2.9E+11. Without point or sign it is an id: 289601e6. */
const RUINED_ID = /^\d(?:[.,]\d+e\+?|e\+)\d+$/i;
const PLACEHOLDER_ID = /^(-1|-9+|tb[acd]|x{3,}|\?+|#+|missing|pending|no[ _]?id)$/i;

function coerceId(text: string): string | Failure {
  if (RUINED_ID.test(text)) return RUINED;
  return PLACEHOLDER_ID.test(text) ? PLACEHOLDER : text;
}

/** What is wrong with an id like this if it stands for different names. Alone, it can be a true one. */
export function doubtAboutId(id: string): Failure | undefined {
  if (/^\d{6,}0{5}$/.test(id)) return RUINED;
  return /^(0[0-]*|9{3,}|x|new|trial|trialist|temp)$/i.test(id) ? PLACEHOLDER : undefined;
}

function dateCoercer(conventions: DateConventions): Coercer {
  return (text) => {
    const moment = parseDate(text, conventions);
    if (!moment) return /^0+([-/.]0+){2}/.test(text) ? undefined : NOT_A_DATE;
    return conventions.needsDay && moment.date.length === 'YYYY'.length ? YEAR_ALONE : moment;
  };
}

/** Databases write a measure that they do not know as nought. */
function measureCoercer(parse: (text: string) => string | undefined, failure: Failure): Coercer {
  return (text) => parse(text) ?? (/^(0[.,0]*|-1)( ?c?m)?$/.test(text) ? undefined : failure);
}

const coerceYears = measureCoercer(parseAge, NOT_AN_AGE);

/** In a column of dates with ages after them, the dead have none. */
const coerceAge: Coercer = (text) => (/\D\d{4}|\d{4}\D/.test(text) ? parseAge(text) : coerceYears(text));

/** FBref's address after a name ("Ada Okoro\Ada-Okoro"), a captain's mark, and a dash that leads nowhere. */
const AFTER_A_NAME = /(?<=.)(\\[\w-]+| \((c|captain|vice-captain)\)| -)$/i;

function coerceTeam(text: string): string | undefined {
  // FBref heads what was done against a team "vs Harbour".
  return /^unknown (club|team)$/i.test(text) ? undefined : text.replace(/^vs /, '');
}

export function coercerOf({ name, kind }: Field, dates: DateConventions): Coercer {
  switch (kind) {
    case 'date':
      return dateCoercer(dates);
    case 'time':
      return (text) => parseDate(text, dates)?.time ?? parseTime(text) ?? NOT_A_TIME;
    case 'integer':
      return (text) => parseInteger(text) ?? NOT_WHOLE;
    case 'gender':
      return (text) => parseGender(text) ?? NOT_A_GENDER;
    case 'age':
      return coerceAge;
    case 'height':
      return measureCoercer(parseHeight, NOT_A_HEIGHT);
    case 'foot':
      return (text) => parseFoot(text) ?? NOT_A_FOOT;
    case 'id':
      return coerceId;
    case 'name':
      if (name.endsWith('team_name')) return (text) => coerceTeam(text.replace(AFTER_A_NAME, ''));
      return (text) => (/[\\)-]/.test(text) ? text.replace(AFTER_A_NAME, '') : text);
    case 'text':
      return name.endsWith('nationality') ? parseNations : (text) => text;
  }
}
