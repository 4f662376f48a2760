import anyAscii from 'any-ascii';

/** A full-size letter, with the small one that changes its vowel. Marks of length are left out. */
const MORA = /([^ァィゥェォャュョッーぁぃぅぇぉゃゅょっ])([ァィゥェォャュョぁぃぅぇぉゃゅょ])?/g;

/** Each syllable of a word in kana, in Hepburn's romanisation without its long sounds. */
export function romaniseKana(word: string): string[] {
  return Array.from(word.matchAll(MORA), ([, letter, small]) => {
    const sound = anyAscii(letter!).toLowerCase();
    if (!small) return sound;
    const consonant = sound === 'u' ? 'w' : sound === 'i' ? 'y' : sound.slice(0, -1);
    return (consonant + anyAscii(small)).replace(/(?<=sh|ch|j)y/, '');
  });
}
