import { cancel } from '../../store/connection.ts';
import { useApp } from '../../store/state.ts';
import { Button } from '../parts/Button.tsx';

export function SyncProgress() {
  const progress = useApp((state) => state.progress);
  if (!progress) return null;
  return (
    <div className="beside sync-progress">
      <div>
        <p className="clip">{progress.step}…</p>
        <progress aria-label="Sync" value={progress.done} />
      </div>
      <Button onClick={cancel}>Cancel</Button>
    </div>
  );
}
