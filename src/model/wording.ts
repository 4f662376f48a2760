export function figure(number: number): string {
  // toLocaleString would load the locale data, which takes longer than a small sync.
  return String(number).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function count(number: number, singular: string, plural = `${singular}s`): string {
  return `${figure(number)} ${number === 1 ? singular : plural}`;
}

/** Rounded down, so that only certainty is 100, and no question seems to reach the auto-link threshold. */
export function wholePercent(share: number): number {
  return Math.floor(Number((share * 100).toFixed(2)));
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** In the decimal units that file managers show. */
export function describeSize(bytes: number): string {
  return bytes < 1e6 ? `${figure(Math.ceil(bytes / 1e3))} kB` : `${figure(Math.round(bytes / 1e6))} MB`;
}

/** "a", "a and b", "a, b and c". */
export function listOf(items: readonly string[]): string {
  return items.length <= 1 ? (items[0] ?? '') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)!}`;
}
