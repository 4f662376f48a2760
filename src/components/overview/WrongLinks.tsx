import { count, figure } from '../../model/wording.ts';
import { showDialog } from '../../store/state.ts';
import { useView } from '../../store/use-view.ts';
import { Button } from '../parts/Button.tsx';

/** An estimate bears no more than two digits. */
function describeExpected(expected: number): string {
  if (expected < 1) return 'fewer than 1 wrong link';
  return `about ${count(Math.round(Number(expected.toPrecision(2))), 'wrong link')}`;
}

/** How far the automatic links can be trusted. It has a view of its own, so that the counts do not wait for it. */
export function WrongLinks({ type }: { type: string }) {
  const view = useView('automaticLinks', type);
  if (view?.links === 0) return null;
  return (
    <div className="row finding">
      <p>
        {view ? (
          <>
            Expect <strong>{describeExpected(view.expectedWrong)}</strong> among the {figure(view.links)} made
            automatically.
          </>
        ) : (
          'Working out how many wrong links to expect…'
        )}
        <small>An estimate from their confidences, not a count.</small>
      </p>
      <Button icon="search" aria-haspopup="dialog" onClick={() => showDialog({ kind: 'spot-check', type })}>
        Spot check
      </Button>
    </div>
  );
}
