/** What some exports write after every name of a column. It is told from part of a name by being on nearly all. */
interface Appendix {
  readonly pattern: RegExp;
  /** The title of the repair that removes it. */
  readonly title: string;
}

const APPENDICES: readonly Appendix[] = [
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

export function appendixOf(names: readonly string[]): Appendix | undefined {
  return new Set(names).size < FEWEST_NAMES
    ? undefined
    : APPENDICES.find(({ pattern }) => isOnNearlyAll(pattern, names));
}

/** FBref's "Ada Okoro\7ba6d84e". Its older "Ada Okoro\Ada-Okoro" is the same for namesakes, and so no id. */
export function haveIdsBehind(names: readonly string[]): boolean {
  return names.length > 0 && isOnNearlyAll(/.\\\w*\d\w*$/, names);
}

export function idBehind(name: string): string {
  return /\\(\w+)$/.exec(name)?.[1] ?? '';
}
