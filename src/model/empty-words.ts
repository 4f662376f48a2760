/** What programs and people write for a missing value. */
const EMPTY_WORDS = `none nan nat null nil na n/a n.a. #n/a #nv #n/d <na> \\n undefined (blank) (null) [] {} - -- ---
  – — ? ?? unknown desconocido desconocida unbekannt inconnu inconnue sconosciuto desconhecido k.a. n/d n.d. s/d`;
const EMPTY_PHRASES = 'not applicable|not available|no data|sin datos|keine angabe|non renseigné';
/** Such as #REF!, #DIV/0! and #¡VALOR!, in a spreadsheet's own language. */
const SHEET_ERROR = '#[¡¿]?[a-z/0]+[!?]';
const EMPTY_WORD = new RegExp(
  `^(${EMPTY_WORDS.replace(/[\\.?()[\]{}]/g, '\\$&').replace(/\s+/g, '|')}|${EMPTY_PHRASES}|${SHEET_ERROR})$`,
  'i',
);

/** Spelt so, these are people's names and clubs' codes. */
const NAMES = new Set(['Na', 'Nan', 'Nat', 'Nil', 'NAN', 'NAT']);

export function isEmptyWord(text: string): boolean {
  return EMPTY_WORD.test(text) && !NAMES.has(text);
}
