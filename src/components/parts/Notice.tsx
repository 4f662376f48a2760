import { useEffect } from 'react';
import { dismiss, useApp } from '../../store/state.ts';

const NOTICE_MS = 5000;

/** Says what the last step did, briefly. */
export function Notice() {
  const notice = useApp((state) => state.notice);
  useEffect(() => {
    const timer = setTimeout(() => dismiss('notice'), NOTICE_MS);
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <div className="notice" role="status">
      {notice && <p>{notice.text}</p>}
    </div>
  );
}
