import { chooseType } from '../../store/navigation.ts';
import { filterQueue, NO_FILTER } from '../../store/review.ts';
import { showDialog, useApp } from '../../store/state.ts';
import { Button } from '../parts/Button.tsx';
import { Empty } from '../parts/Empty.tsx';
import { count } from '../parts/format.ts';

export function AllAnswered() {
  const others = useApp((state) => state.summary)?.types.filter(({ questions }) => questions > 0) ?? [];
  const text =
    others.length > 0 ? 'This table is ready. Others still have open questions.' : 'Every table is ready.';
  return (
    <Empty icon="checks" title="Nothing left to review" text={text}>
      <Button look="primary" icon="download" onClick={() => showDialog({ kind: 'export' })}>
        Export the mapping
      </Button>
      {others.map(({ type, questions }) => (
        <Button key={type} onClick={() => chooseType(type)}>
          Answer {count(questions, `${type} question`)}
        </Button>
      ))}
    </Empty>
  );
}

export function NoneShown() {
  return (
    <Empty icon="search" title="No question fits the filter" text="There are others outside it.">
      <Button onClick={() => filterQueue(NO_FILTER)}>Show all questions</Button>
    </Empty>
  );
}
