const NUMBER = new Intl.NumberFormat('en');
const TIME = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

export function number(value: number): string {
  return NUMBER.format(value);
}

export function count(value: number, singular: string, plural = `${singular}s`): string {
  return `${number(value)} ${value === 1 ? singular : plural}`;
}

/** Rounded down, so that only certainty is 100%, and no question seems to reach the auto-link threshold. */
export function percent(share: number): string {
  if (share >= 0.99 && share < 1) return `${Math.min(99.9, Math.floor(share * 1000) / 10)}%`;
  return share < 0.01 ? '<1%' : `${Math.floor(Number((share * 100).toFixed(2)))}%`;
}

export function time(iso: string): string {
  return TIME.format(new Date(iso));
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function named({ name, provider, id }: { name: string; provider: string; id: string }): string {
  return `${name} (${provider} ${id})`;
}
