import { compareText } from '../../model/order.ts';
import type { SourceFile } from '../../model/source.ts';
import { Refusal } from '../flaw.ts';
import { isGzip, isZip } from '../formats/signatures.ts';
import { checkArchiveDepth, checkArchiveFiles, checkFileSize, checkUnpackedSize } from '../limits.ts';

/** A file that is no archive. */
export interface PlainFile {
  /** The source's name, followed by the path inside it. */
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** What systems and programs leave in folders. */
const LITTER = /(^|\/)(__MACOSX\/|\.git\/|(\.DS_Store|\._[^/]*|\.git\w+|~\$[^/]*|Thumbs\.db|desktop\.ini)$)/i;

/** What people keep beside their data, and browsers beside a saved page. */
const PAPERS =
  /(^|\/)(readme|licen[cs]e|copying|changelog|notes)(\.(txt|rtf|html?))?$|_files\/[^/]*\.(html?|download)$|\.(md|pdf|docx?|pptx?|css|ico|woff2?|png|jpe?g|gif|svg|webp|mp4|py|r|ipynb|sh|js|ya?ml|xsd)$/i;

/** Workbooks and other documents are zips too, but not archives of files. */
const OF_A_DOCUMENT = /^(\[Content_Types]\.xml|xl\/workbook\.xml|mimetype)$/;

/** Whether a file of a folder or an archive is to be passed over unread. */
export function isBystander(path: string): boolean {
  return LITTER.test(path) || PAPERS.test(path);
}

/** Opens gzip and zip, and those within them. Any other file comes back as it is. */
export async function unpack({ name, bytes }: SourceFile): Promise<PlainFile[]> {
  checkFileSize(bytes.length);
  const files: PlainFile[] = [];
  let unpackedSize = 0;

  async function add(file: PlainFile, depth: number): Promise<void> {
    checkArchiveDepth(depth);
    if (isGzip(file.bytes)) {
      const inner = (await import('./inflate.ts')).gunzip(file.bytes);
      checkUnpackedSize((unpackedSize += inner.length));
      return add({ path: file.path, bytes: inner }, depth + 1);
    }
    const entries = isZip(file.bytes) ? (await import('./zip.ts')).zipEntries(file.bytes) : undefined;
    if (!entries || entries.some(({ path }) => OF_A_DOCUMENT.test(path))) {
      checkArchiveFiles(files.push(file));
      return;
    }
    const wanted = entries.filter(({ path }) => !isBystander(path));
    for (const { size } of wanted) checkUnpackedSize((unpackedSize += size));
    for (const entry of wanted)
      await add({ path: `${file.path}/${entry.path}`, bytes: entry.unpack() }, depth + 1);
  }

  await add({ path: name, bytes }, 0);
  if (files.length > 0) return files.sort((a, b) => compareText(a.path, b.path));
  throw new Refusal('the archive is empty, or holds no data files', 'Pack tables or provider files into it.');
}
