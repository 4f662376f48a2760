import type { Repair } from '../../model/source.ts';
import { count, figure } from '../../model/wording.ts';
import { run } from '../../store/connection.ts';
import { addFiles, removeFiles } from '../../store/files.ts';
import { showDialog } from '../../store/state.ts';
import type { FileView } from '../../store/types.ts';
import { Button } from '../parts/Button.tsx';
import { DataTable } from '../parts/DataTable.tsx';
import { Disclosure } from '../parts/Disclosure.tsx';
import { OptionalSelect } from '../parts/inputs.tsx';
import { TextList } from '../parts/lists.tsx';
import { pickFiles } from '../parts/pick-files.ts';
import { Conventions } from './Conventions.tsx';
import { describeOnCard } from './describe.ts';

/** Exports of statistics have hundreds of columns, nearly all of them unused. */
const MOST_COLUMNS_SHOWN = 14;

function Columns({ file, columns }: { file: FileView; columns: FileView['columns'] }) {
  const options = file.fieldChoices.map(({ field, label }) => [field, label] as const);
  return (
    <ul className="columns">
      {columns.map(({ header, field, samples }, at) => (
        <li key={at} className="labelled" data-unused={field === null || undefined}>
          <code className="clip" title={header}>
            {header}
          </code>
          <OptionalSelect
            aria-label={`Column ${header}`}
            disabled={file.native}
            none="Not used"
            value={field ?? undefined}
            options={options}
            onChange={(chosen) => run('correctFile', file.source, { columns: { [header]: chosen ?? null } })}
          />
          <small className="clip" title={samples.join('\n')}>
            {samples.join(', ') || 'empty'}
          </small>
        </li>
      ))}
    </ul>
  );
}

function Repairs({ repairs }: { repairs: readonly Repair[] }) {
  const total = repairs.reduce((sum, repair) => sum + repair.count, 0);
  return (
    <Disclosure
      summary={`${count(total, 'repair')} made: ${[...new Set(repairs.map(({ title }) => title))].join('; ')}`}
    >
      <DataTable
        label="Repairs"
        columns={['Repair', 'Column', 'Cells', 'First on line', 'Before', 'After']}
        rows={repairs.map(({ title, column, count, example }) => [
          title,
          column,
          figure(count),
          example.line,
          <code>{example.before}</code>,
          example.after === '' ? 'empty' : <code>{example.after}</code>,
        ])}
      />
    </Disclosure>
  );
}

/** What is wrong with a file, how it was read, and the places to correct that. */
export function FileDetails({ file }: { file: FileView }) {
  const { source, columns, repairs, problems, problemCount, isLost, isOpaque } = file;
  const isWide = columns.length > MOST_COLUMNS_SHOWN;
  const shown = isWide ? columns.filter(({ field }) => field !== null) : columns;
  const folded = columns.filter((column) => !shown.includes(column));
  return (
    <>
      {problemCount > 0 && (
        <div className="file-problems">
          <TextList className="problem-list" items={problems.map(describeOnCard)} />
          {!isLost && (
            <Button look="link" onClick={() => showDialog({ kind: 'problems', source })}>
              {count(problemCount, 'problem')} as a table
            </Button>
          )}
        </div>
      )}
      {!isOpaque && <Conventions file={file} />}
      {!isOpaque && source !== file.file && <small>Corrections apply to every file in {source}.</small>}
      {shown.length > 0 && <Columns file={file} columns={shown} />}
      {folded.length > 0 && (
        <Disclosure summary={count(folded.length, 'unused column')}>
          <Columns file={file} columns={folded} />
        </Disclosure>
      )}
      {repairs.length > 0 && <Repairs repairs={repairs} />}
      <div className="row">
        <Button onClick={() => pickFiles('file', ([newer]) => addFiles([{ ...newer, replaces: source }]))}>
          New revision
        </Button>
        <Button aria-label={`Remove ${source}`} onClick={() => removeFiles([source])}>
          Remove{source !== file.file && ` ${source}`}
        </Button>
        {Object.values(file.corrections).some(Boolean) && (
          <Button onClick={() => run('resetFile', source)}>Clear corrections</Button>
        )}
      </div>
    </>
  );
}
