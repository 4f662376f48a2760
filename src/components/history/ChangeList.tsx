import './history.css';
import { capitalise, count } from '../../model/wording.ts';
import type { Changes } from '../../store/types.ts';
import { Disclosure } from '../parts/Disclosure.tsx';
import { TextList } from '../parts/lists.tsx';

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
              <TextList items={examples} total={total} />
            </Disclosure>
          );
        })}
      </div>
    </div>
  ));
}
