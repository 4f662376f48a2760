import './result.css';
import { count, figure } from '../../model/wording.ts';
import { showRows } from '../../store/table.ts';
import type { OverviewView } from '../../store/types.ts';
import { useView } from '../../store/use-view.ts';
import { Button } from '../parts/Button.tsx';
import { Loading } from '../parts/Empty.tsx';
import { Icon } from '../parts/Icon.tsx';
import { NextStep } from './NextStep.tsx';
import { ProviderShares } from './ProviderShares.tsx';
import { WrongLinks } from './WrongLinks.tsx';

function Settled({ view: { type, plural, settled } }: { view: OverviewView }) {
  if (settled.length === 0) return null;
  return (
    <ul className="finding" aria-label="Settled">
      {settled.map(({ settler, entities, ways }) => (
        <li key={settler} className="row">
          <button
            type="button"
            className="figure-link"
            data-share="linked"
            title="Show these rows"
            onClick={() => showRows({ status: settler })}
          >
            <Icon name="checks" />
            <span>
              <b>{figure(entities)}</b> {entities === 1 ? type : plural} settled by {settler}
            </span>
          </button>
          {ways.length > 0 && <small>{ways.join(', ')}</small>}
        </li>
      ))}
    </ul>
  );
}

function Flags({ view: { type, plural, crowded, duplicates } }: { view: OverviewView }) {
  return (
    <>
      {crowded > 0 && (
        <div className="row finding">
          <p>
            Some names are too common to compare.
            <small>Birth dates or teams would tell them apart.</small>
          </p>
          <Button onClick={() => showRows({ only: 'crowd' })}>
            See {count(crowded, type, plural)} with too many namesakes
          </Button>
        </div>
      )}
      {duplicates > 0 && (
        <div className="row finding">
          <p>A provider may list one {type} under two ids.</p>
          <Button onClick={() => showRows({ only: 'duplicate' })}>
            See {count(duplicates, 'probable duplicate')}
          </Button>
        </div>
      )}
    </>
  );
}

/** What the sync found for one type, and what to do next. */
export function Result({ type: wanted }: { type: string }) {
  const view = useView('overview', wanted);
  if (!view) return <Loading />;
  const { type, plural, entities, providers, notice } = view;
  return (
    <section className="card stack result" aria-labelledby="result-title">
      <h2 id="result-title">
        {count(entities, type, plural)} from {count(providers.length, 'provider')}
      </h2>
      {notice ? (
        <p>{notice}</p>
      ) : (
        <>
          <ProviderShares providers={providers} />
          <NextStep type={type} />
          <div>
            <WrongLinks key={type} type={type} />
            <Settled view={view} />
            <Flags view={view} />
          </div>
        </>
      )}
    </section>
  );
}
