export function count(number: number, singular: string, plural = `${singular}s`): string {
  // toLocaleString would load the locale data, which takes longer than a small sync.
  return `${String(number).replace(/\B(?=(\d{3})+$)/g, ',')} ${number === 1 ? singular : plural}`;
}

/** Rounded down, so that only certainty is 100, and no question seems to reach the auto-link threshold. */
export function wholePercent(share: number): number {
  return Math.floor(Number((share * 100).toFixed(2)));
}
