import { useEffect, useState } from 'react';
import { warmUp } from '../../store/connection.ts';
import { addFiles } from '../../store/files.ts';
import { fail, useApp } from '../../store/state.ts';
import { Icon } from '../parts/Icon.tsx';
import { droppedFiles, pickedFrom } from '../parts/pick-files.ts';
import { isTyping } from '../parts/use-keys.ts';

/** Takes pasted files, or cells copied from a spreadsheet. Each paste is a provider of its own. */
function onPaste(event: ClipboardEvent): void {
  if (isTyping(event) || !event.clipboardData) return;
  const text = event.clipboardData.getData('text/plain');
  // Spreadsheets put a picture of the cells on the clipboard too.
  if (!/[\t,;].*\r?\n./.test(text) && (event.clipboardData.files.length > 0 || !text.trim().includes('\n'))) {
    addFiles(pickedFrom(event.clipboardData.files));
    return;
  }
  const name = `pasted${(useApp.getState().summary?.entries ?? 0) + 1}.txt`;
  addFiles([{ name, blob: new Blob([text]), replaces: null }]);
}

/** Lets files be dropped or pasted on any screen. */
export function DropTarget() {
  const [isOver, setOver] = useState(false);

  useEffect(() => {
    const listening = new AbortController();
    const onDrag = (event: DragEvent) => {
      const { dataTransfer, type, relatedTarget } = event;
      if (!dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      warmUp();
      setOver(type === 'dragover' || (type === 'dragleave' && relatedTarget !== null));
      if (type !== 'drop') return;
      droppedFiles(dataTransfer).then(addFiles, () => fail('The browser could not open that folder.'));
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, onDrag, listening);
    addEventListener('paste', onPaste, listening);
    return () => listening.abort();
  }, []);

  if (!isOver) return null;
  return (
    <div className="drop-cover">
      <Icon name="upload" />
      Drop to add to this project
    </div>
  );
}
