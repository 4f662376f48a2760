import type { ReactNode } from 'react';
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

function Terms<Term>({ terms, show }: { terms: [Term, string][]; show: (term: Term) => ReactNode }) {
  return (
    <dl className="terms">
      {terms.map(([term, meaning]) => (
        <div key={meaning}>
          <dt>{show(term)}</dt>
          <dd>{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}

function showKeys(keys: string[]) {
  return keys.map((key) => (
    <span key={key}>
      {key === '9' && '– '}
      <kbd>{key}</kbd>{' '}
    </span>
  ));
}

export function HelpDialog() {
  return (
    <Modal title="Keys and terms">
      <h3>In Review</h3>
      <Terms terms={KEYS} show={showKeys} />
      <h3>A row’s status</h3>
      <Terms terms={STATUSES} show={(status) => <StatusBadge status={status} />} />
      <h3>How names are scored</h3>
      <Terms terms={METHODS} show={String} />
    </Modal>
  );
}
