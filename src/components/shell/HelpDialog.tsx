import type { NameMethod } from '../../model/layer.ts';
import type { Status } from '../../model/mapping.ts';
import { StatusBadge } from '../parts/Badge.tsx';
import { Modal } from '../parts/Modal.tsx';

const KEYS: [keys: string[], meaning: string][] = [
  [['A'], 'Accept: the two records are the same'],
  [['R'], 'Reject: they are not, and will never be linked'],
  [['N'], 'No counterpart: this provider does not have it'],
  [['B'], 'Link both, where a provider seems to list it twice'],
  [['S'], 'Skip for now'],
  [['1', '9'], 'Pick a candidate'],
  [['/'], 'Search the provider’s records, and link any of them'],
  [['J', 'K'], 'Next and previous question or row; so do the arrows'],
  [['Ctrl/⌘', 'Z'], 'Undo; with Shift, redo'],
  [['?'], 'This help'],
];

const STATUSES: [Status, string][] = [
  ['linked', 'Joined by Teamsheet, which was sure'],
  ['confirmed', 'Joined by you, by a colleague or by an imported table'],
  ['review', 'In an open question, and not joined until you accept'],
  ['unlinked', 'Found at one provider only'],
];

const METHODS: [NameMethod, string][] = [
  ['cosine', 'The runs of letters that two names share, from 0 to 1'],
  ['fuzzy', 'How alike they are spelt, from 0 to 1'],
  ['naive', 'Whether one name’s words are all in the other'],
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
      <h3>How names are scored</h3>
      <dl className="terms">
        {METHODS.map(([method, meaning]) => (
          <div key={method}>
            <dt>{method}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </Modal>
  );
}
