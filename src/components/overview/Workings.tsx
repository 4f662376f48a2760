import './workings.css';
import { useView } from '../../store/use-view.ts';
import { Disclosure } from '../parts/Disclosure.tsx';
import { Combinations } from './Combinations.tsx';
import { EvidenceColumns } from './EvidenceColumns.tsx';
import { Layers } from './Layers.tsx';

/** Where the result and the files leave much of the screen empty. */
const ROOMY = '(width >= 1400px) and (height >= 850px)';

/** Counting by layer weighs every pair again, which for more rows than these would keep the next click waiting. */
const MOST_COUNTED_UNASKED = 10_000;

/** How one type's links are made, each part one click away. */
export function Workings({ type }: { type: string }) {
  const view = useView('overview', type);
  if (!view || view.providers.length < 2) return null;
  const isRoomy = matchMedia(ROOMY).matches;
  return (
    <section className="card workings" aria-label="How the links are made">
      <Disclosure summary="Columns that count as evidence" startsOpen={isRoomy}>
        <EvidenceColumns key={view.type} type={view.type} />
      </Disclosure>
      <Disclosure
        summary="Layers, with their methods and thresholds"
        startsOpen={isRoomy && view.entities <= MOST_COUNTED_UNASKED}
      >
        <Layers key={view.type} type={view.type} providerCount={view.providers.length} />
      </Disclosure>
      {view.providers.length > 2 && (
        <Disclosure summary={`Which providers cover which ${view.plural}`} startsOpen={isRoomy}>
          <Combinations view={view} />
        </Disclosure>
      )}
    </section>
  );
}
