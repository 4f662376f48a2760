import type { Status } from '../../model/mapping.ts';
import { StatusBadge } from '../parts/Badge.tsx';
import { Modal } from '../parts/Modal.tsx';

const KEYS: [keys: string[], meaning: string][] = [
  [['A'], 'Accept: the two records are the same'],
  [['R'], 'Reject: they are not, and will never be linked'],
  [['N'], 'No counterpart: this provider does not have it'],
  [['S'], 'Skip for now'],
  [['1', '9'], 'Pick a candidate'],
  [['/'], 'Search the provider’s records, and link any of them'],
  [['J', 'K'], 'Next and previous question; the arrows do the same'],
  [['Ctrl/⌘', 'Z'], 'Undo; with Shift, redo'],
  [['?'], 'This help'],
];

const STATUSES: [Status, string][] = [
  ['linked', 'Joined by Teamsheet, which was sure'],
  ['confirmed', 'Joined by you'],
  ['review', 'Has an open question. A doubtful pair is not joined until you accept it'],
  ['unlinked', 'Found at one provider only'],
];

export function HelpDialog({ onClose }: { onClose: () => void }) {
  return (
    <Modal title="Keys and terms" onClose={onClose}>
      <h3>In Review</h3>
      <dl className="terms">
        {KEYS.map(([keys, meaning]) => (
          <div key={meaning}>
            <dt>
              {keys.map((key, at) => (
                <span key={key}>
                  {at > 0 && key === '9' && '– '}
                  <kbd>{key}</kbd>{' '}
                </span>
              ))}
            </dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
      <h3>A row’s status</h3>
      <dl className="terms">
        {STATUSES.map(([status, meaning]) => (
          <div key={status}>
            <dt>
              <StatusBadge status={status} />
            </dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </Modal>
  );
}
