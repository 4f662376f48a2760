import { useState } from 'react';
import { run } from '../../store/connection.ts';
import type { ResultOf, Views } from '../../store/types.ts';
import { IconButton } from '../parts/Button.tsx';
import { Select } from '../parts/inputs.tsx';

/** Which provider's value a merged field takes. */
export function Priority({ priorities }: Pick<ResultOf<Views['exportChoices']>, 'priorities'>) {
  const [field, setField] = useState('*');
  const providers = priorities.find((each) => each.field === field)?.providers ?? [];
  const raise = (provider: string, at: number) =>
    run('setPriority', field, providers.toSpliced(at, 1).toSpliced(at - 1, 0, provider));
  return (
    <fieldset>
      <legend>Provider priority</legend>
      <Select
        aria-label="Field that the priority is for"
        value={field}
        options={priorities.map(({ field, label }) => [field, label])}
        onChange={setField}
      />
      <ol className="priority">
        {providers.map((provider, at) => (
          <li key={provider} className="beside">
            <span className="muted">{at + 1}</span>
            <span className="clip">{provider}</span>
            {at > 0 && (
              <IconButton icon="up" label={`Move ${provider} up`} onClick={() => raise(provider, at)} />
            )}
          </li>
        ))}
      </ol>
    </fieldset>
  );
}
