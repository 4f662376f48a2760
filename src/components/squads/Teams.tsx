import { useRef } from 'react';
import { count, figure } from '../../model/wording.ts';
import { showSquad } from '../../store/squads.ts';
import type { SquadEntry } from '../../store/types.ts';
import { Icon } from '../parts/Icon.tsx';
import { LongList } from '../parts/LongList.tsx';
import { useRows } from '../parts/use-rows.ts';

const ROW_HEIGHT = 34;

function Team({ team: { name, left, isDone } }: { team: SquadEntry }) {
  return (
    <>
      <span className="two-lines">
        <span>{name}</span>
      </span>
      <small className="figure">
        {isDone && <Icon name="check" />} {isDone ? 'done' : left.map(figure).join(' + ')}
      </small>
    </>
  );
}

export function Teams({ teams, current }: { teams: readonly SquadEntry[]; current: string }) {
  const scroller = useRef<HTMLDivElement>(null);
  const visible = useRows(scroller, teams.length, ROW_HEIGHT);
  return (
    <div className="fill teams">
      <h2>{count(teams.filter(({ isDone }) => !isDone).length, 'team')} with leftovers</h2>
      <LongList
        ref={scroller}
        label="Teams"
        visible={visible}
        total={teams.length}
        rowHeight={ROW_HEIGHT}
        current={teams.findIndex(({ key }) => key === current)}
        onSelect={(at) => teams[at] && showSquad(teams[at].key)}
      >
        {(at) => teams[at] && <Team team={teams[at]} />}
      </LongList>
    </div>
  );
}
