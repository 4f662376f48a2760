import { capitalise, count, figure, listOf } from '../../model/wording.ts';
import { downloadAllTables } from '../../store/downloads.ts';
import { chooseType, showTab } from '../../store/navigation.ts';
import { openCount, showDialog, useApp } from '../../store/state.ts';
import { Button } from '../parts/Button.tsx';

function review(type: string): void {
  chooseType(type);
  showTab('review');
}

/** What to do now: answer the questions, or take the tables. */
export function NextStep({ type }: { type: string }) {
  const open = useApp(openCount);
  const types = useApp((state) => state.summary?.types) ?? [];
  const asking = types.filter(({ questions }) => questions > 0);

  if (open > 0) {
    const onTeams = type === 'team' ? 0 : (asking.find((each) => each.type === 'team')?.questions ?? 0);
    return (
      <div className="row next-step">
        <Button look="primary" data-autofocus onClick={() => showTab('review')}>
          Answer {count(open, 'question')}
        </Button>
        {onTeams > 0 && (
          <span className="muted">
            {onTeams < open ? `${figure(onTeams)} of them` : open > 1 ? 'All' : 'It is'} about teams
          </span>
        )}
      </div>
    );
  }
  const offersAll = asking.length === 0 && types.length > 1;
  return (
    <div className="row next-step">
      {offersAll && (
        <Button
          look="primary"
          icon="download"
          data-autofocus
          title={`${capitalise(listOf(types.map(({ plural }) => plural)))}, as CSV files in one zip`}
          onClick={downloadAllTables}
        >
          Download all tables
        </Button>
      )}
      <Button
        look={offersAll ? 'plain' : 'primary'}
        data-autofocus={!offersAll || undefined}
        onClick={() => showDialog({ kind: 'export' })}
      >
        Export the mapping
      </Button>
      {asking.map(({ type, questions }) => (
        <Button key={type} onClick={() => review(type)}>
          Answer {count(questions, `${type} question`)}
        </Button>
      ))}
      {asking.length === 0 && <span className="muted">No questions are open.</span>}
    </div>
  );
}
