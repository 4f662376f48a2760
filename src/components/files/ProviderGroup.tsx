import { useState } from 'react';
import { run } from '../../store/connection.ts';
import type { FileView } from '../../store/types.ts';
import { Checkbox, CommitInput, Labelled } from '../parts/inputs.tsx';

/** A new name goes to all of the provider's files, unless the analyst keeps it to this one. */
export function ProviderNames({ file }: { file: FileView }) {
  const { source, providers, sharesProvider } = file;
  const [isAlone, setAlone] = useState(false);
  const isSingle = providers.length <= 1;
  const rename = (from: string, to: string) => {
    if (from && to && !(isAlone && sharesProvider)) run('renameProvider', from, to);
    else run('correctFile', source, { provider: to || undefined });
  };
  return (
    <>
      {(isSingle ? [providers[0] ?? ''] : providers).map((provider, at) => (
        <div key={at} className="stack tight">
          <Labelled label={isSingle ? 'Provider' : `Provider ${at + 1}`}>
            <CommitInput required={!isSingle} value={provider} onCommit={(name) => rename(provider, name)} />
          </Labelled>
          {isSingle && sharesProvider && (
            <Checkbox checked={isAlone} onChange={setAlone}>
              Rename only here
            </Checkbox>
          )}
        </div>
      ))}
    </>
  );
}
