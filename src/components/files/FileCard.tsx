import { useId } from 'react';
import { builtInSchemas } from '../../model/schemas.ts';
import { count } from '../../model/wording.ts';
import type { FileView } from '../../store/types.ts';
import { Badge } from '../parts/Badge.tsx';
import { Icon } from '../parts/Icon.tsx';
import { describeOnCard } from './describe.ts';
import { FileDetails } from './FileDetails.tsx';

/** The rows are told only where they are not simply the records. */
function contentsOf({ format, native, counts, rowsRead }: FileView): string {
  const records = builtInSchemas.flatMap(({ type, plural }) =>
    counts[type] ? count(counts[type], type, plural) : [],
  );
  const hasOwnRows = !native && rowsRead > 0 && !Object.values(counts).includes(rowsRead);
  return [...records, hasOwnRows && count(rowsRead, 'row'), format].filter(Boolean).join(' · ');
}

/** What the columns were taken for, so that a folded card still shows whether the file was understood. */
function fieldsOf({ columns, fieldChoices }: FileView): string {
  const used = fieldChoices.filter((choice) => columns.some(({ field }) => field === choice.field));
  return used.map(({ label }) => label.toLowerCase()).join(', ');
}

/** The worst that there is to say of a file. */
function State({
  file: { isLost, isDoubted, rowsSetAside, problemCount, needsAttention },
}: {
  file: FileView;
}) {
  if (isLost) return <Badge tone="bad">not read</Badge>;
  if (isDoubted) return <Badge tone="warn">may be misread</Badge>;
  if (rowsSetAside > 0) return <Badge tone="warn">{count(rowsSetAside, 'row')} set aside</Badge>;
  return (
    problemCount > 0 && (
      <Badge tone={needsAttention ? 'warn' : 'neutral'}>{count(problemCount, 'problem')}</Badge>
    )
  );
}

interface Props {
  file: FileView;
  isOpen: boolean;
  onToggle: (isOpen: boolean) => void;
}

export function FileCard({ file, isOpen, onToggle }: Props) {
  const titleId = useId();
  const fields = isOpen || file.isLost ? '' : fieldsOf(file);
  const note = file.problems.find(({ lost }) => lost !== 'value');
  return (
    <article className="file-card" aria-labelledby={titleId}>
      <h4>
        <button type="button" className="file-head" aria-expanded={isOpen} onClick={() => onToggle(!isOpen)}>
          <Icon name="down" />
          <span id={titleId} className="file-name">
            {file.file}
          </span>
          {!file.isLost && <span className="muted">{contentsOf(file)}</span>}
          <small className="clip" title={fields}>
            {fields}
          </small>
          <State file={file} />
        </button>
      </h4>
      {!isOpen && note && <p className="file-problems file-note">{describeOnCard(note)}</p>}
      {/* A card that opened for a fault stays open under the hands that mend it. */}
      {isOpen && (
        <div className="stack file-details" onFocus={() => onToggle(true)} onChange={() => onToggle(true)}>
          <FileDetails file={file} />
        </div>
      )}
    </article>
  );
}
