import { expect, test } from 'vitest';
import { markDate, markName } from '../../src/workers/views/marks.ts';

const shown = (segments) => segments.map(({ text, differs }) => (differs ? `[${text}]` : text)).join('');

test.each([
  ['Álvaro Peñalver', 'PENALVER Alvaro', 'Álvaro Peñalver'],
  ['Emil Vestergren', 'Emil Holmskov', 'Emil [Vestergren]'],
  ['Mohamed Shennar', 'Mohamad Shennar', 'Moham[e]d Shennar'],
  ['Theo Brannagh', 'T. Brannagh', 'Theo Brannagh'],
  ['Theo Brannagh', 'J. Brannagh', '[Theo] Brannagh'],
  ['T. Brannagh', 'Theo Brannagh', 'T. Brannagh'],
])('%s beside %s is shown as %s', (name, other, marked) => {
  expect(shown(markName(name, [other]))).toBe(marked);
});

test.each([
  ['1997-02-04', '1997-04-02', '1997-[02]-[04]'],
  ['1997-02-04', '1997', '1997-02-04'],
  ['15:30', '15:00', '15:[30]'],
])('%s beside %s is shown as %s', (date, other, marked) => {
  expect(shown(markDate(date, [other]))).toBe(marked);
});
