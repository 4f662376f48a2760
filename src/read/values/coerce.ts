import { keyOfHeader } from '../columns/header-key.ts';

/** A whole number, also as "7.0", "#7", "07" or "7.". */
export function parseInteger(text: string): string | undefined {
  const digits = /^(?:#|n[or°º]\.?|\+)? ?(\d{1,9})(?:[.,]0*)?$/i.exec(text)?.[1];
  return digits === undefined ? undefined : String(Number(digits));
}

const MALE =
  /^(m|h|male|mens?|man|boys|masc|masculin[oa]?|hombres?|mannlich|manner|herren|hommes?|maschile|maschio|uomo|uomini|homem)$/;
const FEMALE =
  /^(f|w|female|womens?|woman|girls|ladies|fem|fem[ei]nin[oae]?|mujer(es)?|weiblich|frauen|damen|femmes?|femminile|femmina|donn[ae]|mulher)$/;

export function parseGender(text: string): string | undefined {
  const word = keyOfHeader(text);
  if (MALE.test(word)) return 'male';
  return FEMALE.test(word) ? 'female' : undefined;
}

/** A spreadsheet's rounding of a long number, such as 2.9E+11. Without point or sign it is an id: 289601e6. */
export function isRuinedId(text: string): boolean {
  return /^\d(?:[.,]\d+e\+?|e\+)\d+$/i.test(text);
}

/** Never an id. */
export function isPlaceholderId(text: string): boolean {
  return /^(-1|-9+|tb[acd]|x{3,}|\?+|#+|missing|pending|no ?id)$/i.test(text);
}

/** An id in some files, and in others what stands in for every missing one. */
export function mayBePlaceholderId(text: string): boolean {
  return /^(0[0-]*|9{3,}|x|new|trial|trialist|temp)$/i.test(text);
}
