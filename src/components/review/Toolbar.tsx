import type { KeyboardEvent } from 'react';
import { figure } from '../../model/wording.ts';
import { entriesOf, QUEUE_KINDS } from '../../store/choices.ts';
import { groupList, useList } from '../../store/list.ts';
import { useProgress } from '../../store/progress.ts';
import { filterQueue, showView, useReview, type View, VIEWS } from '../../store/review.ts';
import { searchSquads, useSquads } from '../../store/squads.ts';
import { useApp } from '../../store/state.ts';
import type { Grouping } from '../../store/types.ts';
import { Button } from '../parts/Button.tsx';
import { Icon } from '../parts/Icon.tsx';
import { OptionalSelect, optionsOf, Select, type SelectOption } from '../parts/inputs.tsx';

export const SEARCH_ID = 'review-search';

const VIEW_NAMES: Record<View, string> = { one: 'One by one', list: 'List', squads: 'Squads' };

const GROUPINGS: SelectOption<Grouping>[] = [
  ['reason', 'By reason'],
  ['team', 'By team'],
];

/** These keys lead from the search to what it found. */
function leaveSearch(event: KeyboardEvent): void {
  if (!['Enter', 'Escape', 'ArrowDown'].includes(event.key)) return;
  event.preventDefault();
  document.querySelector<HTMLElement>('.review [data-autofocus]')?.focus();
}

function Search({
  label,
  value,
  onChange,
}: {
  label: string;
  value: string;
  onChange: (text: string) => void;
}) {
  return (
    <input
      id={SEARCH_ID}
      type="search"
      aria-label={label}
      placeholder={label}
      spellCheck={false}
      value={value}
      onChange={({ target }) => onChange(target.value)}
      onKeyDown={leaveSearch}
    />
  );
}

function QueueFilters({ type, isList }: { type: string; isList: boolean }) {
  const { kind, provider, range, search = '' } = useReview((state) => state.filter);
  const grouping = useList((state) => state.grouping);
  const providers =
    useApp((state) => state.summary?.types.find((each) => each.type === type)?.providers) ?? [];
  return (
    <>
      {isList && range && (
        <Button title="Show every confidence" onClick={() => filterQueue({ range: undefined })}>
          {range.join('–')}% <Icon name="close" />
        </Button>
      )}
      <Search label="Search the questions" value={search} onChange={(search) => filterQueue({ search })} />
      <Select
        aria-label="Kind of question"
        value={kind}
        options={entriesOf(QUEUE_KINDS)}
        onChange={(kind) => filterQueue({ kind })}
      />
      {(providers.length > 2 || provider) && (
        <OptionalSelect
          aria-label="Provider"
          none="All providers"
          value={provider}
          options={optionsOf(providers)}
          onChange={(provider) => filterQueue({ provider })}
        />
      )}
      {isList && type !== 'team' && (
        <Select aria-label="Group by" value={grouping} options={GROUPINGS} onChange={groupList} />
      )}
    </>
  );
}

function Progress() {
  const { answered, total } = useProgress();
  if (total === 0) return null;
  return (
    <p className="beside answered">
      <span className="meter" aria-hidden="true">
        <i style={{ width: `${(100 * answered) / total}%` }} />
      </span>
      {figure(answered)} of {figure(total)} answered
    </p>
  );
}

/** The choice of view, the progress, and the filters of the view on screen. */
export function Toolbar({ type }: { type: string }) {
  const view = useReview((state) => state.view);
  const teamSearch = useSquads((state) => state.search);
  return (
    <div className="beside toolbar">
      <div className="switch" role="radiogroup" aria-label="View">
        {VIEWS.map((one) => (
          <label key={one}>
            <input type="radio" name="view" checked={one === view} onChange={() => showView(one)} />
            {VIEW_NAMES[one]}
          </label>
        ))}
      </div>
      <Progress />
      <div className="beside" role="search">
        {view === 'squads' ? (
          <Search label="Search the teams" value={teamSearch} onChange={searchSquads} />
        ) : (
          <QueueFilters type={type} isList={view === 'list'} />
        )}
      </div>
    </div>
  );
}
