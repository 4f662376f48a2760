import { useEffect } from 'react';
import { cancel } from '../../store/connection.ts';
import { dismiss, useApp } from '../../store/state.ts';
import { Button } from '../parts/Button.tsx';

const NOTICE_MS = 5000;

export function SyncProgress() {
  const progress = useApp((state) => state.progress);
  if (!progress) return null;
  return (
    <div className="sync-progress">
      <div>
        <p className="clip">{progress.step}…</p>
        <progress aria-label="Sync" value={progress.done} />
      </div>
      <Button onClick={cancel}>Cancel</Button>
    </div>
  );
}

/** Says what the last step did, briefly. */
export function Notice() {
  const notice = useApp((state) => state.notice);
  const tab = useApp((state) => state.tab);
  useEffect(() => {
    const timer = setTimeout(() => dismiss('notice'), NOTICE_MS);
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <div className="notice" data-tab={tab} role="status">
      {notice && <p>{notice.text}</p>}
    </div>
  );
}
