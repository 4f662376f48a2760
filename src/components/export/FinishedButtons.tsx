import { capitalise, count, listOf } from '../../model/wording.ts';
import { downloadAllTables } from '../../store/downloads.ts';
import { chooseType, showTab } from '../../store/navigation.ts';
import { showDialog, useApp } from '../../store/state.ts';
import { Button } from '../parts/Button.tsx';

function review(type: string): void {
  chooseType(type);
  showTab('review');
}

/** What follows once the table on screen has no open question: the downloads, and the other types' questions. */
export function FinishedButtons() {
  const types = useApp((state) => state.summary?.types) ?? [];
  const asking = types.filter(({ questions }) => questions > 0);
  const offersAll = asking.length === 0 && types.length > 1;
  return (
    <>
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
    </>
  );
}
