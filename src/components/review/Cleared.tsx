import { count } from '../../model/wording.ts';
import { showTab } from '../../store/navigation.ts';
import { filterQueue, NO_FILTER } from '../../store/review.ts';
import { openCount, useApp } from '../../store/state.ts';
import { showRows } from '../../store/table.ts';
import { useView } from '../../store/use-view.ts';
import { FinishedButtons } from '../export/FinishedButtons.tsx';
import { Button } from '../parts/Button.tsx';
import { Empty } from '../parts/Empty.tsx';

function AllAnswered({ type }: { type: string }) {
  const types = useApp((state) => state.summary?.types) ?? [];
  const duplicates = useView('duplicates', type) ?? 0;
  const notice = types.find((each) => each.type === type)?.notice;
  if (notice) {
    return (
      <Empty icon="file" title="Nothing to review yet" text={notice}>
        <Button look="primary" onClick={() => showTab('files')}>
          Go to the files
        </Button>
      </Empty>
    );
  }
  const text = types.some(({ questions }) => questions > 0)
    ? 'This table is ready. Others still have open questions.'
    : 'Every table is ready.';
  return (
    <Empty icon="checks" title="Nothing left to review" text={text}>
      <FinishedButtons />
      {duplicates > 0 && (
        <Button onClick={() => showRows({ only: 'duplicate' })}>
          See {count(duplicates, 'probable duplicate')}
        </Button>
      )}
    </Empty>
  );
}

/** What stands in for an empty queue. */
export function NoQuestions({ type }: { type: string }) {
  const open = useApp(openCount);
  if (open === 0) return <AllAnswered type={type} />;
  return (
    <Empty icon="search" title="No question fits the filter" text="There are others outside it.">
      <Button data-autofocus onClick={() => filterQueue(NO_FILTER)}>
        Show all questions
      </Button>
    </Empty>
  );
}
