import './history.css';
import { count } from '../../model/wording.ts';
import type { Changes } from '../../store/types.ts';
import { Disclosure } from '../parts/Disclosure.tsx';
import { capitalise, number } from '../parts/format.ts';

const TALLIES = [
  ['added', 'record added', 'records added'],
  ['gone', 'record gone', 'records gone'],
  ['altered', 'record altered', 'records altered'],
  ['newIds', 'record under a new id', 'records under a new id'],
  ['linksGained', 'link gained', 'links gained'],
  ['linksLost', 'link lost', 'links lost'],
  ['newQuestions', 'new question', 'new questions'],
] as const;

/** What an update did to each type, with examples one click away. */
export function ChangeList({ changes }: { changes: readonly Changes[] }) {
  const changed = changes.filter((change) => TALLIES.some(([key]) => change[key]?.count));
  if (changed.length === 0) return <p className="muted">No record, link or question changed.</p>;
  return changed.map((change) => (
    <div key={change.type} className="changes">
      <strong>{capitalise(change.type)} table</strong>
      <div>
        {TALLIES.filter(([key]) => change[key]?.count).map(([key, singular, plural]) => {
          const { count: total = 0, examples = [] } = change[key] ?? {};
          return (
            <Disclosure key={key} summary={count(total, singular, plural)}>
              <ul>
                {examples.map((example, at) => (
                  <li key={at}>{example}</li>
                ))}
                {total > examples.length && <li>And {number(total - examples.length)} more.</li>}
              </ul>
            </Disclosure>
          );
        })}
      </div>
    </div>
  ));
}
