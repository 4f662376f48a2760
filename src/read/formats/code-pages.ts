// Node's own decoder reads CP949 and Big5 unlike a browser's.
import { TextDecoder } from '@exodus/bytes/encoding.js';
import { decodeDos } from './dos-pages.ts';

/** The letters beyond a to z of each language that is written in Latin letters. */
const ALPHABETS = [
  'áéíóúüñ', // Spanish
  'áàâãçéêíóôõú', // Portuguese
  'àâçéèêëîïôùûüœ', // French
  'àèéìíïòóùúç', // Italian, Catalan
  'äöüßé', // German
  'åäöæøé', // Nordic
  'áðéíóúýþæöø', // Icelandic, Faroese
  'ąćęłńóśźż', // Polish
  'áčďéěíňóřšťúůýžľĺôä', // Czech, Slovak
  'čćđšž', // South Slavic
  'áéíóöőúüű', // Hungarian
  'ăâîşţ', // Romanian
  'çğıöşüâ', // Turkish
  'āčēģīķļņšūž', // Latvian
  'ąčęėįšųūž', // Lithuanian
];

/** A word of another script has no Latin letter in it, and capitals only at its start or throughout. */
const OTHER_SCRIPTS = [
  /^([А-ЯЁІЇЄЂЈЉЊЋ][а-яёіїєґђјљњћџў]+|[А-ЯЁІЇЄ]{2,})$/,
  /^([Α-ΩΆ-Ώ][ά-ρσ-ώ]*[ά-ώ]|[Α-Ω]{2,})$/,
  /^\p{Script=Arabic}{2,}$/u,
  /^([א-יכלמנ-עפצ-ת]+[א-ת])$/,
  /^[가-힣]+$/,
  /^[\p{Script=Han}ぁ-ヿ]+$/u,
];

/** Letters that names seldom hold, but that a wrong code page often gives. */
const UNLIKELY =
  /[ðþýìòùûîœĺŕďťňůűőđįųēģķļņ]|[^aeiou]æ$|^ß|[^aeiou]è$|iè$|[aeiou]ø[aeiou]|[aeiou]ř[aeiou]|ń[aeou]|[^aeiou]ć[a-z]|[^aeiouy]č[^aeiouáí]|ă[oe]|ş$/g;

/**
 * Almost any two bytes are some character in each East Asian code page, but each keeps those in daily use together:
 * the first and last of their leading bytes, and the least second byte.
 */
const EVERYDAY: Readonly<Record<string, readonly [number, number, number] | undefined>> = {
  'euc-kr': [0xb0, 0xc8, 0xa1],
  shift_jis: [0x81, 0x98, 0x40],
  gbk: [0xb0, 0xd7, 0xa1],
  big5: [0xa4, 0xc6, 0x40],
};

/** Enough words to tell code pages apart. */
const SAMPLE_BYTES = 20_000;

/** Undefined where there is no such encoding. */
export function decodeCodePage(bytes: Uint8Array, label: string): string | undefined {
  if (label === 'cp850') return decodeDos(bytes, 850);
  try {
    return new TextDecoder(label).decode(bytes);
  } catch {
    return undefined;
  }
}

/** 1 for a word that could be a name in some language, less for an unlikely one, and 0 for nonsense. */
function plausibility(word: string): number {
  if (!/[a-z]/i.test(word) && OTHER_SCRIPTS.some((script) => script.test(word))) return 1;
  if (/\p{Ll}\p{Lu}/u.test(word.replace(/^Ma?c/, '')) || /^[^\p{Lu}a-z]\p{L}{3}/u.test(word)) return 0;
  const lower = word.replaceAll('İ', 'i').toLowerCase();
  const accented = lower.match(/[^a-z]/g) ?? [];
  if (accented.length > 2 && accented.length === lower.length) return 0;
  if (!ALPHABETS.some((alphabet) => accented.every((letter) => alphabet.includes(letter)))) return 0;
  return 0.75 ** (lower.match(UNLIKELY)?.length ?? 0);
}

/** The lines that hold a byte beyond ASCII: the rest read alike in every code page. */
function tellingLines(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  for (let start = 0; start < bytes.length && sample.length < SAMPLE_BYTES;) {
    const end = bytes.indexOf(0x0a, start) + 1 || bytes.length;
    const line = bytes.subarray(start, Math.min(end, start + SAMPLE_BYTES));
    if (line.some((byte) => byte >= 0x80)) sample.push(...line);
    start = end;
  }
  return Uint8Array.from(sample);
}

/** From a half, where none of the characters is in daily use, to 1. */
function familiarity(bytes: Uint8Array, encoding: string): number {
  const [first, last, leastSecond] = EVERYDAY[encoding] ?? [];
  if (first === undefined || last === undefined || leastSecond === undefined) return 1;
  let [all, everyday] = [0, 0];
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at] ?? 0;
    if (lead < 0x80) continue;
    const second = bytes[++at] ?? 0;
    all++;
    if (lead >= first && lead <= last && second >= leastSecond) everyday++;
  }
  return (1 + everyday / all) / 2;
}

/** The code page under which the most words fit one alphabet. */
export function guessCodePage(bytes: Uint8Array, codePages: readonly string[]): string {
  const sample = tellingLines(bytes);
  let best = { encoding: 'windows-1252', score: 0 };
  for (const encoding of codePages) {
    const text = decodeCodePage(sample, encoding) ?? '';
    const words = text.split(/[\s!-@[-`{-~’–]+/).filter((word) => /[^ -~]/.test(word));
    const fit = words.reduce((sum, word) => sum + plausibility(word), 0) / Math.max(1, words.length);
    const score = fit * familiarity(sample, encoding);
    if (score > best.score) best = { encoding, score };
  }
  return best.encoding;
}
