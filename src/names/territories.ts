import { linesOf } from '../knowledge/lines.ts';
import { TERRITORIES } from '../knowledge/territories.ts';
import { lazy } from '../model/collections.ts';
import { countryOf } from './countries.ts';
import { plainWords } from './normalise.ts';

const countryIn = (text: string): string => countryOf(plainWords(text)) ?? text;

const nested = lazy(
  () =>
    new Set(
      linesOf(TERRITORIES).flatMap(([state, ...parts]) =>
        parts.map((part) => `${countryIn(state!)}|${countryIn(part)}`),
      ),
    ),
);

/** Whether one of two countries, however they are written, lies within the other, as England does in the United Kingdom. */
export function areNested(first: string, second: string): boolean {
  const [a, b] = [countryIn(first), countryIn(second)];
  return nested().has(`${a}|${b}`) || nested().has(`${b}|${a}`);
}
