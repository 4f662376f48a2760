import { wholePercent } from '../../model/wording.ts';

const TIME = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

export function percent(share: number): string {
  if (share >= 0.99 && share < 1) return `${Math.min(99.9, Math.floor(share * 1000) / 10)}%`;
  return share < 0.01 ? '<1%' : `${wholePercent(share)}%`;
}

export function time(iso: string): string {
  return TIME.format(new Date(iso));
}
