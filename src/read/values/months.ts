/** In English, Spanish, German, French, Italian and Portuguese, without accents. */
const MONTHS = [
  'january enero januar janner janvier gennaio janeiro',
  'february febrero februar fevrier febbraio fevereiro',
  'march marzo marz maerz mrz mars marco',
  'april abril avril aprile',
  'may mayo mai maggio maio',
  'june junio juni juin giugno junho',
  'july julio juli juillet luglio julho',
  'august agosto aout',
  'september septiembre setiembre septembre settembre setembro',
  'october octubre oktober octobre ottobre outubro',
  'november noviembre novembre novembro',
  'december diciembre dezember decembre dicembre dezembro',
].map((names) => names.split(' '));

const SHORTEST_ABBREVIATION = 3;

/** From 1, for a month's name or a start of it that fits no other month. */
export function monthOf(word: string): number | undefined {
  if (word.length < SHORTEST_ABBREVIATION) return undefined;
  const fitting = MONTHS.flatMap((names, at) =>
    names.some((name) => name.startsWith(word)) ? [at + 1] : [],
  );
  return fitting.length === 1 ? fitting[0] : undefined;
}
