import './notice.css';
import { useEffect } from 'react';
import { named } from '../../model/record.ts';
import { count } from '../../model/wording.ts';
import { hideAftermath, undoAftermath } from '../../store/decisions.ts';
import { type Aftermath, dismiss, useApp } from '../../store/state.ts';
import type { Effect } from '../../store/types.ts';
import { Button, IconButton } from './Button.tsx';
import { percent } from './format.ts';
import { TextList } from './lists.tsx';

const NOTICE_MS = 5000;

/** How long an aftermath stays once further answers have been given. */
const AFTERMATH_MS = 10_000;

function sentenceOf({ kind, a, b, confidence }: Effect): string {
  return kind === 'linked'
    ? `${named(a)} is now linked to ${named(b)}, at ${percent(confidence)}.`
    : `${named(a)} is no longer linked to ${named(b)}.`;
}

function Caused({ aftermath }: { aftermath: Aftermath }) {
  const { step, entries, text, effects } = aftermath;
  const { listed, linked, unlinked } = effects;
  const isLatest = useApp((state) => state.summary?.entries === entries);
  useEffect(() => {
    if (isLatest) return;
    const timer = setTimeout(() => hideAftermath(step), AFTERMATH_MS);
    return () => clearTimeout(timer);
  }, [isLatest, step]);
  const changes = [
    linked > 0 && `made ${count(linked, 'link')}`,
    unlinked > 0 && `broke ${count(unlinked, 'link')}`,
  ];
  return (
    <div className="beside aftermath">
      <div>
        <small>{text}</small>
        <strong>That also {changes.filter(Boolean).join(' and ')}:</strong>
        <TextList items={listed.map(sentenceOf)} total={linked + unlinked} />
        <Button icon="undo" onClick={() => undoAftermath(aftermath)}>
          Undo that answer
        </Button>
      </div>
      <IconButton icon="close" label="Hide this message" onClick={() => hideAftermath(step)} />
    </div>
  );
}

/** Says what the last step did, briefly; and for longer, what else an answer caused. */
export function Notice() {
  const notice = useApp((state) => state.notice);
  const aftermaths = useApp((state) => state.aftermaths);
  useEffect(() => {
    const timer = setTimeout(() => dismiss('notice'), NOTICE_MS);
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <div className="notice" role="status" aria-atomic={false}>
      {aftermaths.length > 0 && (
        <div className="aftermaths">
          {aftermaths.toReversed().map((one) => (
            <Caused key={one.step} aftermath={one} />
          ))}
        </div>
      )}
      {notice && <p>{notice.text}</p>}
    </div>
  );
}
