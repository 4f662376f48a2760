const MESSAGES = {
  unavailable: 'This browser does not let Teamsheet save. Download the project file to keep your work.',
  full: 'The browser’s storage is full. Download the project file to keep your work, or delete a project.',
  conflict: 'This project was changed in another tab, so this tab’s changes are not saved.',
  missing: 'This project has been deleted, so changes to it are not saved.',
  newer: 'A newer Teamsheet has used this browser’s storage. Reload the page to update.',
};

export interface StorageFailure {
  readonly ok: false;
  readonly reason: keyof typeof MESSAGES;
  readonly message: string;
}

export type Stored<T> = { readonly ok: true; readonly value: T } | StorageFailure;

export function success<T>(value: T): Stored<T> {
  return { ok: true, value };
}

export function failure(reason: StorageFailure['reason']): StorageFailure {
  return { ok: false, reason, message: MESSAGES[reason] };
}

export function failureOf(error: unknown): StorageFailure {
  const name = error instanceof DOMException ? error.name : '';
  return failure(name === 'QuotaExceededError' ? 'full' : name === 'VersionError' ? 'newer' : 'unavailable');
}
