// A cell as one number, so that numbers and texts are compared, sorted and counted alike.
import { isEmptyWord } from '../../../model/empty-words.ts';
import { hashText } from '../../../model/hash.ts';
import { runTogether } from '../../../names/tables.ts';

/** Texts are hashed to multiples of this, so that no text is near a number or another text. */
const TEXT_STEP = 2 ** 100;

/** A double holds 15 digits exactly. A longer id is a text. */
const PLAIN_NUMBER = /^-?\d{1,15}(?:\.\d+)?$/;
const WITH_THOUSANDS = /^-?[1-9]\d{0,2}(?:,\d{3}){1,4}(?:\.\d+)?$/;
const UNIT = /\s?(?:kg|lbs?|cm|m|mins?|%|')$/i;

export function isText(value: number): boolean {
  return value >= TEXT_STEP;
}

/** `123.0`, `1,234`, `7,5` and `75 kg` are numbers. Texts lose accents, case and punctuation. NaN where it is empty. */
export function valueOfCell(cell: string): number {
  if (PLAIN_NUMBER.test(cell)) return Number(cell);
  const text = cell.trim();
  if (text === '' || isEmptyWord(text)) return NaN;
  const bare = text.replace(UNIT, '');
  const number = WITH_THOUSANDS.test(bare) ? bare.replaceAll(',', '') : bare.replace(',', '.');
  if (PLAIN_NUMBER.test(number)) return Number(number);
  const plain = runTogether(text) || text;
  const low = hashText(plain);
  return (1 + (low >>> 0) + 2 ** 32 * (hashText(plain, low) >>> 12)) * TEXT_STEP;
}

const ADDRESS = /^(?:https?:\/\/|www\.|\/)\S+$|^\S+\/\S+\/\S+$|^\S+\.(?:jpe?g|png|webp|html?)$/i;
const HOST = /^(?:https?:\/\/|www\.)[^/]*/i;
const ID_IN_ADDRESS = /^(?:[a-z_]*\d\w*|[\da-f-]{36})$/i;
const BEHIND_WORDS = /[a-z]-(\d+)$/i;
const BEHIND_LETTERS = /^[a-z]{1,10}[-_:]?(\d+)$/i;

/** The parts of a web address or a picture's name that may be ids: those with a digit. */
export function idsInAddress(cell: string): string[] {
  if (!ADDRESS.test(cell)) return [];
  const parts = cell.replace(HOST, '').split(/[/?=&#.,]/);
  const whole = parts.filter((part) => ID_IN_ADDRESS.test(part));
  return whole.length > 0 ? whole : parts.flatMap((part) => BEHIND_WORDS.exec(part)?.[1] ?? []);
}

/** The 123 of `p123`. */
export function numberBehindLetters(cell: string): string | undefined {
  return BEHIND_LETTERS.exec(cell)?.[1];
}
