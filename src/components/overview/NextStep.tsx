import { count, figure } from '../../model/wording.ts';
import { showTab } from '../../store/navigation.ts';
import { openCount, useApp } from '../../store/state.ts';
import { FinishedButtons } from '../export/FinishedButtons.tsx';
import { Button } from '../parts/Button.tsx';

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
  return (
    <div className="row next-step">
      <FinishedButtons />
      {asking.length === 0 && <span className="muted">No questions are open.</span>}
    </div>
  );
}
