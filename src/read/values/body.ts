/** A player's age, height and foot, as sites and games write them. */
import { keyOfHeader } from '../columns/header-key.ts';

/** From an academy's youngest to a register's oldest. */
const AGES = { least: 5, most: 120 };

/** In centimetres. */
const HEIGHTS = { least: 100, most: 230 };
const INCH = 2.54;

/** A bare number in this range is inches. */
const INCHES = { least: 55, most: 90 };

/** "25", "25.3", FBref's years and days "25-123", "25 years" and "25y 123d". */
const AGE = /^(?:aged?:? ?)?(\d{1,3})(?:[.,]\d+|-\d{3}| ?\p{L}[\p{L}.]*(?: old|,? \d+ ?\p{L}+)?)?$/iu;

/** After a birth date: "(21)", "(aged 26)", "(21 años)". */
export const AGE_IN_BRACKETS = /\d{4}.*\((?:\p{L}+ )?(\d{1,3})(?: \p{L}+){0,2}\)/u;

function within({ least, most }: typeof AGES, value: number): string | undefined {
  return value >= least && value <= most ? String(value) : undefined;
}

export function parseAge(text: string): string | undefined {
  const plain = text.normalize('NFKC');
  return within(AGES, Math.floor(Number((AGE.exec(plain) ?? AGE_IN_BRACKETS.exec(plain))?.[1] ?? plain)));
}

const METRES = /(?<![\d.,])([12])(?:[.,]| ?m ?)(\d{1,2})\d*(?![\d'′’]| ?(?:ft|cm))/i;
const CENTIMETRES = /(?<![\d.,])(\d{3}(?:[.,]\d+)?)(?!\d| ?(?:mm|lbs?|kg))/i;
const FEET = /^([4-7]) ?(?:['′’´]|ft\.?|feet|-(?=\d)) ?(\d\d?(?:\.\d+)?)?(?!\d)/i;

function centimetresOf(text: string): number {
  const [, metres, fraction = ''] = METRES.exec(text) ?? [];
  if (metres) return Number(`${metres}.${fraction}`) * 100;
  const centimetres = CENTIMETRES.exec(text)?.[1];
  if (centimetres) return Number(centimetres.replace(',', '.'));
  const [, feet, inches = 0] = FEET.exec(text) ?? [];
  if (feet) return (Number(feet) * 12 + Number(inches)) * INCH;
  const number = Number(text.replace(/ ?(mm?|in(ches)?|["″”])$/i, ''));
  if (number === 2) return 200;
  return within(INCHES, number) ? number * INCH : number / 10;
}

/** "187", "1,87 m", "1m87", "6'2"", "6 ft 2 in", "74 in" and "1870 mm". Where both systems are given, the metric counts. */
export function parseHeight(text: string): string | undefined {
  const plain = /^[\d.]+e\+\d+$/i.test(text) ? String(Number(text)) : text.normalize('NFKC');
  return within(HEIGHTS, Math.round(centimetresOf(plain)));
}

const FEET_USED = {
  left: /^(l|left|izq|izquierd[oa]|zurd[oa]|links|gauche|gaucher|sinistro|mancino|esquerd[oa]|canhot[oa])$/,
  right: /^(r|right|der|derech[oa]|diestr[oa]|rechts|droit|droitier|destr[oa]|direit[oa])$/,
  both: /^(b|both|either|two|leftright|rightleft|amb\w+|beid\w*|(les)?deux|entrambi)$/,
};

export function parseFoot(text: string): string | undefined {
  const word = keyOfHeader(text).replace(/(?<=.)(only|foot(ed)?|feet)$/, '');
  return Object.entries(FEET_USED).find(([, pattern]) => pattern.test(word))?.[0];
}
