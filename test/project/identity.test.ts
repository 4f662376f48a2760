import { expect, it } from 'vitest';
import { identityChange } from '../../src/project/records/identity.ts';

function identity(text) {
  const [names, date] = text.split(', ');
  return { names: names.split(' v '), date };
}

it.each([
  ['Owen Thackery, 1999-05-02', 'THACKERY Owen, 1999', 'none'],
  ['Owen Thackery, 1999-05-02', 'Owen Thackery, 1989-11-20', 'none'],
  ['Owen Thackery, 1999-05-02', 'Pipoca, 1999-05-02', 'none'],
  ['Owen Thackery, 1999-05-02', 'Rhys Thackery, 2003-01-15', 'replaced'],
  ['Owen Thackery', 'Owen Penhaligon', 'renamed'],
  ['Aldermouth Utd', 'Aldermouth United', 'none'],
  ['Owen Thackery', 'Zoltan Quimby', 'renamed'],
  ['O. Thackery', 'Oskar Quimby', 'renamed'],
  ['Aldermouth FC', 'Torvik FC', 'renamed'],
  ['11 v 12, 2025-08-09', '11 v 12, 2025-10-22', 'none'],
  ['11 v 12, 2025-08-09', '11 v 121, 2025-08-09', 'renamed'],
])('%s becoming %s: %s', (before, now, change) => {
  expect(identityChange(identity(before), identity(now))).toBe(change);
});
