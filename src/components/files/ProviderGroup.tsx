import { count, figure, listOf } from '../../model/wording.ts';
import { run } from '../../store/connection.ts';
import type { FileGroupView } from '../../store/types.ts';
import { Button } from '../parts/Button.tsx';
import { CommitInput } from '../parts/inputs.tsx';
import { FileCard } from './FileCard.tsx';

/** More open cards than these would bury the other providers. Their faults are mostly the same. */
const MOST_OPENED = 2;

interface Props {
  group: FileGroupView;
  /** By file, whether the analyst has opened or folded its card. */
  opened: ReadonlyMap<string, boolean>;
  onToggle: (file: string, isOpen: boolean) => void;
  onShowMore: () => void;
}

/** A new name goes to all of the provider's files. */
function ProviderName({ provider, label }: { provider: string; label: string }) {
  return (
    <label className="beside provider-name">
      <span className="muted">{label}</span>
      <CommitInput
        required
        pattern=".*\S.*"
        title="Type another name to rename it in all its files"
        value={provider}
        onCommit={(name) => run('renameProvider', provider, name)}
      />
    </label>
  );
}

/** One provider's files, those that several share, or those that could not be read. */
export function ProviderGroup({ group, opened, onToggle, onShowMore }: Props) {
  const { isUnread, providers, files, fileCount, urgentCount } = group;
  const title = isUnread ? 'Not read' : listOf(providers) || 'No provider';
  const left = fileCount - files.length;
  return (
    <section className="card provider-group" aria-label={`Files: ${title}`}>
      <div className="row provider-head">
        <h3 className={providers.length > 0 ? 'visually-hidden' : undefined}>{title}</h3>
        {providers.map((provider, at) => (
          <ProviderName
            key={at}
            provider={provider}
            label={providers.length > 1 ? `Provider ${at + 1}` : 'Provider'}
          />
        ))}
        {fileCount > 1 && (
          <small>
            {count(fileCount, 'file')}
            {!isUnread && urgentCount > 0 && `, ${figure(urgentCount)} to look at`}
          </small>
        )}
      </div>
      {files.map((file, at) => (
        <FileCard
          key={`${file.source} ${file.file}`}
          file={file}
          isOpen={opened.get(file.file) ?? (file.needsAttention && at < MOST_OPENED)}
          onToggle={(isOpen) => onToggle(file.file, isOpen)}
        />
      ))}
      {left > 0 && (
        <div className="more-files">
          <Button look="quiet" onClick={onShowMore}>
            Show more ({figure(left)} left)
          </Button>
        </div>
      )}
    </section>
  );
}
