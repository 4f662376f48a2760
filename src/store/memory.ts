type Key = 'project' | 'type' | 'theme';

/** The theme is the browser's; the rest is each tab's own. */
function areaOf(key: Key): Storage {
  return key === 'theme' ? localStorage : sessionStorage;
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
