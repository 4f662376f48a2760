import type { CellRepair } from './repairs.ts';

/** What some exports write after every name of a column. It is told from part of a name by being on nearly all. */
const APPENDICES = [
  // "Harbour (683)"
  { pattern: / \(\d+\)$/, title: 'Number after the name removed' },
  // Football Manager's "Ada Okoro - Nigerian" and "Harbour - First Division"
  { pattern: / - (?!.* - ).+$/, title: 'Note after the name removed' },
];

const NEARLY_ALL = 0.8;
const FEWEST_NAMES = 3;

function isOnNearlyAll(pattern: RegExp, names: readonly string[]): boolean {
  return names.filter((name) => pattern.test(name)).length >= names.length * NEARLY_ALL;
}

/** The repair that removes the appendix of these names, if they have one. */
export function appendixRepairs(names: readonly string[]): CellRepair[] {
  if (new Set(names).size < FEWEST_NAMES) return [];
  const found = APPENDICES.find(({ pattern }) => isOnNearlyAll(pattern, names));
  return found ? [{ title: found.title, repair: (text) => text.replace(found.pattern, '') }] : [];
}

/** FBref's "Ada Okoro\7ba6d84e". Its older "Ada Okoro\Ada-Okoro" is the same for namesakes, and so no id. */
export function haveIdsBehind(names: readonly string[]): boolean {
  return names.length > 0 && isOnNearlyAll(/.\\\w*\d\w*$/, names);
}

export function idBehind(name: string): string {
  return /\\(\w+)$/.exec(name)?.[1] ?? '';
}
