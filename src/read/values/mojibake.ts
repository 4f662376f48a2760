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

export function undoMojibake(text: string): string {
  // The second byte of "à" is a no-break space, which is soon made a plain one or trimmed.
  const whole = text.replace(/(?<=\p{Ll})Ã( |$)/gu, 'Ã\u00a0');
  const decoded = fromWindows(whole);
  if (decoded === whole) return fromMac(text);
  // In a misread cell every letter beyond ASCII is part of a sequence. "Ærø" and "ÇAĞLAR" are not misread.
  const hasSoundLetter = whole
    .match(/[^ -~]+/g)
    ?.some((run) => /^[\u00c0-\u00ff]/.test(run) && fromWindows(run) === run);
  return hasSoundLetter ? text : decoded;
}
