import type { ReadOptions, SourceFile } from '../../model/source.ts';

/** A file in memory: its bytes, or else its text. */
export type InputFile = {
  /** With its extension. It names the provider where the file's columns do not. */
  readonly name: string;
  /** Corrections to how it is read. */
  readonly options?: ReadOptions;
} & ({ readonly bytes: Uint8Array } | { readonly text: string });

export function sourceFileOf(file: InputFile): SourceFile {
  const { name, options } = file;
  const content: unknown = 'bytes' in file ? file.bytes : file.text;
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  if (typeof name === 'string' && ArrayBuffer.isView(bytes))
    return { name, options, bytes: bytes as Uint8Array };
  throw new TypeError('A file needs a name, and either bytes (a Uint8Array) or text.');
}
