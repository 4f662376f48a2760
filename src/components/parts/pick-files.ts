import type { PickedFile } from '../../store/types.ts';

export function pickedFrom(files: Iterable<File> | null): PickedFile[] {
  return [...(files ?? [])].map((file) => ({ name: file.webkitRelativePath || file.name, blob: file }));
}

/** Opens the browser's picker. `onPick` is not called if it is closed without a choice. */
export function pickFiles(
  what: 'file' | 'folder',
  onPick: (files: [PickedFile, ...PickedFile[]]) => void,
): void {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    webkitdirectory: what === 'folder',
  });
  input.onchange = () => {
    const [first, ...rest] = pickedFrom(input.files);
    if (first) onPick([first, ...rest]);
  };
  input.click();
}

async function filesIn(entry: FileSystemEntry): Promise<PickedFile[]> {
  if (entry.isFile) {
    const blob = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [{ name: entry.fullPath.slice(1), blob }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: PickedFile[] = [];
  // A folder is listed a hundred entries at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return files;
    for (const inner of await Promise.all(batch.map(filesIn))) files.push(...inner);
  }
}

/** What was dropped, with the files in folders named by their paths. */
export async function droppedFiles({ items }: DataTransfer): Promise<PickedFile[]> {
  const found = [...items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry?.isDirectory ? filesIn(entry) : Promise.resolve(pickedFrom(file && [file]));
  });
  return (await Promise.all(found)).flat();
}
