/** `project` is the one that this tab has open. A project's own keys hold the type last looked at, the progress, and the lines that were unticked. */
type Key =
  'project' | 'theme' | 'analyst' | 'texts' | `type.${string}` | `asked.${string}` | `unticked.${string}`;

function areaOf(key: Key): Storage {
  return key === 'project' ? sessionStorage : localStorage;
}

// Where storage is barred, even naming it throws. These are conveniences, and the page does without them.

export function recall(key: Key): string | undefined {
  try {
    return areaOf(key).getItem(`teamsheet.${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(key: Key, value: string): void {
  try {
    areaOf(key).setItem(`teamsheet.${key}`, value);
  } catch {
    return;
  }
}
