import { useState } from 'react';
import { figure } from '../../model/wording.ts';
import { showRows } from '../../store/table.ts';
import type { OverviewView, Share } from '../../store/types.ts';
import { Icon, type IconName } from '../parts/Icon.tsx';
import { ShowMore } from '../parts/lists.tsx';

const PROVIDERS_AT_A_TIME = 6;

const SHARES: readonly { share: Share; words: string; icon: IconName }[] = [
  { share: 'linked', words: 'linked', icon: 'check' },
  { share: 'asked', words: 'in a question', icon: 'question' },
  { share: 'unlinked', words: 'unlinked', icon: 'minus' },
];

function Provider({ provider: { name, entities, shares } }: { provider: OverviewView['providers'][number] }) {
  const present = SHARES.filter(({ share }) => shares[share] > 0);
  return (
    <li>
      <div role="group" aria-label={name}>
        <strong className="clip" title={name}>
          {name}
          <span className="visually-hidden">: </span>
        </strong>
        {present.map(({ share, words, icon }) => (
          <button
            key={share}
            type="button"
            className="figure-link"
            data-share={share}
            title="Show these rows"
            onClick={() => showRows({ coverage: { provider: name, share } })}
          >
            <Icon name={icon} />
            <span>
              {present.length === 1 && entities > 1 && 'all '}
              <b>{figure(shares[share])}</b> {words}
            </span>
          </button>
        ))}
      </div>
      <div className="shares" aria-hidden="true">
        {present.map(({ share }) => (
          <span key={share} data-share={share} style={{ flexGrow: shares[share] }} />
        ))}
      </div>
    </li>
  );
}

/** What has become of each provider's records. Every figure leads to its rows. */
export function ProviderShares({ providers }: Pick<OverviewView, 'providers'>) {
  const [limit, setLimit] = useState(PROVIDERS_AT_A_TIME);
  return (
    <>
      <ul className="provider-shares" aria-label="Coverage">
        {providers.slice(0, limit).map((provider) => (
          <Provider key={provider.name} provider={provider} />
        ))}
      </ul>
      <ShowMore left={providers.length - limit} onClick={() => setLimit(providers.length)} />
    </>
  );
}
