/** UTF-8 that some program took for a code page: "JosÃ©" on Windows, and "Jos√©" in Excel on a Mac. */
import { decodeAs, strictUtf8 } from '../formats/text-decoder.ts';

const HIGH_BYTES = Uint8Array.from({ length: 128 }, (_, at) => 0x80 + at);

/** `leads` and `longLeads` are the letters that begin sequences of two and of three bytes. */
function decoderOf(encoding: string, leads: string, longLeads: string): (text: string) => string {
  const letters = decodeAs(HIGH_BYTES, encoding);
  // Latin-1 shows control characters where windows-1252 has letters.
  const trail = `[\u0080-\u009f${letters.slice(0, 64)}]`;
  const sequences = new RegExp(`[${leads}]${trail}|[${longLeads}]${trail}{2}`, 'g');
  const byteOf = (letter: string) =>
    letter < '\u00a0' ? letter.charCodeAt(0) : 0x80 + letters.indexOf(letter);
  return (text) => text.replace(sequences, (found) => strictUtf8(Uint8Array.from(found, byteOf)) ?? found);
}

/** Decodes each sequence of UTF-8 in text that was read as windows-1252, and leaves the other letters. */
export const fromWindows = decoderOf('windows-1252', 'Â-ÈÌ-ÑØÙ', 'à-ï');

/** Only the signs that no name has, since other leads are quotation marks and dashes. */
const fromMac = decoderOf('macintosh', '¬√ƒ≈', '‚');

/**
 * windows-1252 has no letter for five bytes, so that they end as a mark or vanish. Each lead then leaves a few
 * letters open, of which one is by far the commonest in names: at the start of a word, and within it.
 */
const LOST_LETTERS: Readonly<Record<string, string | undefined>> = { Ã: 'ÁÁ', Ä: 'Đč', Å: 'Łō' };

/** No word begins with Ã, and none has a capital after a small letter. */
const MARKED_LOSS = /[ÃÄÅ](?:\ufffd|\?(?=\p{L}))|(?<!\p{L})Ã(?=[a-z])|(?<=\p{Ll})[ÄÅ](?=[a-z]|$)/gu;

/** These may be sound letters, as in Åsa, unless the rest of the cell was misread. */
const UNMARKED_LOSS = /[ÃÄÅ](?=[a-z])/g;

function withLostLetters(text: string, losses: RegExp): string {
  return text.replace(losses, (found, at: number) => {
    // Íñigo and Ícaro.
    const isInigo = /^Ã.?(ñ|Ã±|car)/.test(text.slice(at));
    const letters = isInigo ? 'ÍÍ' : LOST_LETTERS[found.charAt(0)];
    return letters?.charAt(Number(/\p{L}/u.test(text.charAt(at - 1)))) ?? found;
  });
}

export function undoMojibake(text: string): string {
  // The second byte of "à" is a no-break space, which is soon made a plain one or trimmed.
  const whole = text.replace(/(?<=\p{Ll})Ã( |$)/gu, 'Ã\u00a0');
  const isMisread = fromWindows(whole) !== whole;
  // In a misread cell every letter beyond ASCII is part of a sequence. "Ærø" and "ÇAĞLAR" are not misread.
  const hasSoundLetter = whole
    .replace(MARKED_LOSS, '')
    .replace(UNMARKED_LOSS, '')
    .match(/[^ -~]+/g)
    ?.some((run) => /^[\u00c0-\u00ff]/.test(run) && fromWindows(run) === run);
  if (!isMisread) return fromMac(hasSoundLetter ? text : withLostLetters(text, MARKED_LOSS));
  return hasSoundLetter
    ? text
    : fromWindows(withLostLetters(withLostLetters(whole, MARKED_LOSS), UNMARKED_LOSS));
}
