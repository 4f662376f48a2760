import { useEffect, useState } from 'react';
import { warmUp } from '../../store/connection.ts';
import { addFiles } from '../../store/files.ts';
import { fail, useApp } from '../../store/state.ts';
import { Icon } from '../parts/Icon.tsx';
import { droppedFiles, pickedFrom } from '../parts/pick-files.ts';
import { isTyping } from '../parts/use-keys.ts';

/** A spreadsheet's cells are more exact as plain text, whereas a page's table has its ids in the links. */
function isFromWebPage(html: string): boolean {
  return /<tr[\s>]/i.test(html) && !/schemas-microsoft-com|google-sheets|LibreOffice|Cocoa HTML/.test(html);
}

function addPasted(content: string, extension: string): void {
  const name = `pasted${(useApp.getState().summary?.entries ?? 0) + 1}.${extension}`;
  addFiles([{ name, blob: new Blob([content]), replaces: null }]);
}

/** Takes pasted files, or a table copied from a spreadsheet or a page. Each paste is a provider of its own. */
function onPaste(event: ClipboardEvent): void {
  if (isTyping(event) || !event.clipboardData) return;
  const html = event.clipboardData.getData('text/html');
  const text = event.clipboardData.getData('text/plain');
  const { files } = event.clipboardData;
  // Spreadsheets put a picture of the cells on the clipboard too.
  const isTable = /[\t,;].*\r?\n./.test(text) || (files.length === 0 && text.trim().includes('\n'));
  if (isFromWebPage(html)) addPasted(html, 'html');
  else if (isTable) addPasted(text, 'txt');
  else addFiles(pickedFrom(files));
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
    <div className="beside drop-cover">
      <Icon name="upload" />
      Drop to add to this project
    </div>
  );
}
