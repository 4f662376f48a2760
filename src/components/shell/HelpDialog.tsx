import type { ReactNode } from 'react';
import type { NameMethod } from '../../model/layer.ts';
import type { Status } from '../../model/mapping.ts';
import { StatusBadge } from '../parts/Badge.tsx';
import { Modal } from '../parts/Modal.tsx';

const KEYS: [keys: string[], meaning: string][] = [
  [['A'], 'Accept: the two records are the same'],
  [['R'], 'Reject: they are not, and will never be linked'],
  [['N'], 'No counterpart, or none of these: this provider does not have it'],
  [['B'], 'Link both, where a provider seems to list it twice'],
  [['S'], 'Skip for now'],
  [['1', '9'], 'Pick a candidate'],
  [['/'], 'Search the provider’s records, and link any of them'],
  [['J', 'K'], 'Next and previous question or row; so do the arrows'],
  [['Ctrl/⌘', 'Z'], 'Undo; with Shift, redo'],
  [['?'], 'This help'],
];

const LIST_KEYS: typeof KEYS = [
  [['Space'], 'Select the line, or not. A, R, N, B and S answer that line alone'],
  [['⇧J', '⇧K'], 'Select a range; so does a click with Shift'],
  [['G'], 'Select the group, but for lines with a rival; Ctrl/⌘+A, all groups'],
  [['⇧A', '⇧R', '⇧N'], 'Answer the selected lines'],
  [['Enter'], 'Open the line in One by one'],
  [['/'], 'Search the questions'],
];

const SQUAD_KEYS: typeof KEYS = [
  [['←', '→'], 'Go to another provider’s column'],
  [['Space'], 'Choose a player, or let go'],
  [['A', 'R'], 'Link or reject the two who are chosen, or level'],
  [['S', '⇧S'], 'Next and previous team'],
];

const MAPPING_KEYS: typeof KEYS = [
  [['J', 'K'], 'Next and previous row'],
  [['Enter'], 'Open the row'],
  [['/'], 'Search the mapping'],
];

const STATUSES: [Status, string][] = [
  ['linked', 'Joined, with at least one link made by Teamsheet'],
  ['confirmed', 'Every link was made by you, a colleague or an imported table'],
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
      <div className="stack help" role="group" aria-label="Help" tabIndex={0} data-autofocus>
        <h3>In Review</h3>
        <Terms terms={KEYS} show={showKeys} />
        <h3>In List</h3>
        <Terms terms={LIST_KEYS} show={showKeys} />
        <h3>In Squads</h3>
        <Terms terms={SQUAD_KEYS} show={showKeys} />
        <h3>In Mapping</h3>
        <Terms terms={MAPPING_KEYS} show={showKeys} />
        <h3>A row’s status</h3>
        <Terms terms={STATUSES} show={(status) => <StatusBadge status={status} />} />
        <p className="muted">
          Beneath its status, a row says what was settled: accepted, kept apart, or no counterpart.
        </p>
        <h3>How names are scored</h3>
        <Terms terms={METHODS} show={String} />
      </div>
    </Modal>
  );
}
