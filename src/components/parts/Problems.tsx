import { byCause, describeProblem, type Problem } from '../../model/problem.ts';
import { DataTable } from './DataTable.tsx';
import { TextList } from './lists.tsx';

const MOST_LISTED = 5;

const COSTS: Record<Problem['lost'], string> = {
  file: 'File not read',
  row: 'Row set aside',
  value: 'Value left empty',
  nothing: 'Kept',
};

/** The first few problems, as sentences. */
export function ProblemList({ problems }: { problems: readonly Problem[] }) {
  const causes = byCause(problems);
  const items = causes.slice(0, MOST_LISTED).map(describeProblem);
  return <TextList className="problem-list" items={items} total={causes.length} />;
}

export function ProblemTable({ problems }: { problems: readonly Problem[] }) {
  return (
    <DataTable
      label="Problems"
      columns={['File', 'Line', 'Column', 'Value', 'Check', 'Result', 'What to do']}
      rows={problems.map(({ file, line, column, value, check, lost, mend }) => [
        file,
        line,
        column,
        <code className="prose">{value}</code>,
        <span className="prose">{check}</span>,
        COSTS[lost],
        <span className="prose">{mend}</span>,
      ])}
    />
  );
}
