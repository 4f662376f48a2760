import './filters.css';
import type { ReactNode } from 'react';
import { entriesOf, ROW_FLAGS, ROW_SHARES, ROW_STATUSES } from '../../store/choices.ts';
import { filterTable, showRows, useTableQuery } from '../../store/table.ts';
import type { RowFilter } from '../../store/types.ts';
import { useView } from '../../store/use-view.ts';
import { Button } from '../parts/Button.tsx';
import { OptionalSelect } from '../parts/inputs.tsx';

type Coverage = NonNullable<RowFilter['coverage']>;

function CoverageFilter({
  providers,
  chosen,
}: {
  providers: readonly string[];
  chosen: Coverage | undefined;
}) {
  const keyOf = ({ share, provider }: Coverage) => `${share} ${provider}`;
  const choices = entriesOf(ROW_SHARES).flatMap(([share, words]) =>
    providers.map((provider) => ({ coverage: { share, provider }, label: `${words} ${provider}` })),
  );
  return (
    <OptionalSelect
      aria-label="Coverage"
      none="Any coverage"
      value={chosen && keyOf(chosen)}
      options={choices.map(({ coverage, label }) => [keyOf(coverage), label])}
      onChange={(key) =>
        filterTable({ coverage: choices.find(({ coverage }) => keyOf(coverage) === key)?.coverage })
      }
    />
  );
}

/** The children say how many rows are left. */
export function Filters({ type, children }: { type: string; children: ReactNode }) {
  const filter = useTableQuery((state) => state.filter);
  const { providers = [], layers = [], teams } = useView('rowChoices', type) ?? {};
  return (
    <div className="row filters" role="search">
      <input
        type="search"
        aria-label="Search the mapping"
        placeholder="Search names and ids"
        spellCheck={false}
        value={filter.search ?? ''}
        onChange={({ target }) => filterTable({ search: target.value })}
      />
      <OptionalSelect
        aria-label="Status"
        none="Any status"
        value={filter.status}
        options={entriesOf(ROW_STATUSES)}
        onChange={(status) => filterTable({ status })}
      />
      <OptionalSelect
        aria-label="Layer"
        none="Any layer"
        value={filter.layer?.toString()}
        options={layers.map(({ number, title }) => [`${number}`, `${number}: ${title}`])}
        onChange={(layer) => filterTable({ layer: layer ? Number(layer) : undefined })}
      />
      <CoverageFilter providers={providers} chosen={filter.coverage} />
      <OptionalSelect
        aria-label="Flag"
        none="Any flag"
        value={filter.only}
        options={entriesOf(ROW_FLAGS)}
        onChange={(only) => filterTable({ only })}
      />
      {teams && (
        <>
          <input
            list="teams"
            aria-label="Team"
            placeholder="Any team"
            value={filter.team ?? ''}
            onChange={({ target }) => filterTable({ team: target.value })}
          />
          <datalist id="teams">
            {teams.map((team) => (
              <option key={team} value={team} />
            ))}
          </datalist>
        </>
      )}
      {Object.values(filter).some(Boolean) && (
        <Button look="quiet" onClick={() => showRows({})}>
          Clear filters
        </Button>
      )}
      <span className="muted" aria-live="polite">
        {children}
      </span>
      {filter.only === 'crowd' && (
        <p className="muted">
          So many records share these names that they could not all be compared. Add a column that tells them
          apart, such as a birth date or a team, or open a row and find its partner.
        </p>
      )}
    </div>
  );
}
