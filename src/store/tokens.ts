// The address must not hold names or ids from the files, since browsers sync their history and people share links.
// It holds a token instead, and the text stays in this browser.
import { hashText } from '../model/hash.ts';
import { recall, remember } from './memory.ts';

const MOST_KEPT = 300;

function stored(): [string, string][] {
  try {
    return Object.entries(JSON.parse(recall('texts') ?? '{}') as Record<string, string>);
  } catch {
    return [];
  }
}

/** The one last used is at the end. */
let texts = new Map(stored());

export function tokenFor(text: string): string {
  const token = `x${(hashText(text) >>> 0).toString(36)}`;
  const isKnown = texts.get(token) === text;
  texts.delete(token);
  texts.set(token, text);
  if (isKnown) return token;
  texts = new Map([...new Map([...stored(), ...texts])].slice(-MOST_KEPT));
  remember('texts', JSON.stringify(Object.fromEntries(texts)));
  return token;
}

export function textFor(token: string | null): string | undefined {
  return token === null ? undefined : (texts.get(token) ?? new Map(stored()).get(token));
}

export function forgetTexts(): void {
  texts.clear();
  remember('texts', '{}');
}
