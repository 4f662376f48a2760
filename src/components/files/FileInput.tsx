import { warmUp } from '../../store/connection.ts';
import { addFiles } from '../../store/files.ts';
import { Icon } from '../parts/Icon.tsx';
import { pickedFrom } from '../parts/pick-files.ts';

/** A real file input that looks like a button. */
export function FileInput({ label, look = 'plain' }: { label: string; look?: 'plain' | 'primary' }) {
  return (
    <label className={`button ${look} file-input`}>
      <Icon name="plus" />
      {label}
      <input
        type="file"
        multiple
        onClick={warmUp}
        onChange={({ target }) => {
          addFiles(pickedFrom(target.files));
          // Otherwise picking the same file again, changed, would not be noticed.
          target.value = '';
        }}
      />
    </label>
  );
}
