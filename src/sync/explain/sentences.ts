import { listOf } from '../../model/wording.ts';

/** "Same name, same birth date, but clubs differ." Empty where there is nothing to say. */
export function sentenceOf(agreeing: readonly string[], differing: readonly string[]): string {
  const text = [agreeing.join(', '), listOf(differing)].filter(Boolean).join(', but ');
  return text && `${text[0]!.toUpperCase()}${text.slice(1)}.`;
}
