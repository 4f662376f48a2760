import { useId } from 'react';
import type { Repair } from '../../model/source.ts';
import { builtInSchemas } from '../../model/schemas.ts';
import { count, figure } from '../../model/wording.ts';
import { run } from '../../store/connection.ts';
import { addFiles, removeFiles } from '../../store/files.ts';
import { showDialog } from '../../store/state.ts';
import type { FileView } from '../../store/types.ts';
import { Badge } from '../parts/Badge.tsx';
import { Button } from '../parts/Button.tsx';
import { DataTable } from '../parts/DataTable.tsx';
import { Disclosure } from '../parts/Disclosure.tsx';
import { Icon } from '../parts/Icon.tsx';
import { OptionalSelect } from '../parts/inputs.tsx';
import { pickFiles } from '../parts/pick-files.ts';
import { ProblemList } from '../parts/Problems.tsx';
import { Conventions } from './Conventions.tsx';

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

function contentsOf({ format, counts, rowsRead }: FileView): string {
  const records = builtInSchemas.flatMap(({ type, plural }) =>
    counts[type] ? count(counts[type], type, plural) : [],
  );
  return [format, rowsRead > 0 && count(rowsRead, 'row'), ...records].filter(Boolean).join(' · ');
}

export function FileCard({ file }: { file: FileView }) {
  const titleId = useId();
  const { source, columns, repairs, problems, problemCount, rowsSetAside, isLost } = file;
  // Nothing could be made of it, so there is nothing to correct.
  const isOpaque = file.providers.length + columns.length + file.sheets.length === 0;
  const isWide = columns.length > MOST_COLUMNS_SHOWN;
  const shown = isWide ? columns.filter(({ field }) => field !== null) : columns;
  const folded = columns.filter((column) => !shown.includes(column));
  return (
    <article className="card stack file-card" aria-labelledby={titleId}>
      <div className="row file-head">
        <Icon name="file" />
        <h3 id={titleId}>{file.file}</h3>
        {!isOpaque && <span className="muted">{contentsOf(file)}</span>}
        {isLost && <Badge tone="bad">not read</Badge>}
        {!isLost && rowsSetAside > 0 && <Badge tone="warn">{count(rowsSetAside, 'row')} set aside</Badge>}
        <div className="row">
          {Object.values(file.corrections).some(Boolean) && (
            <Button look="quiet" onClick={() => run('resetFile', source)}>
              Clear corrections
            </Button>
          )}
          <Button
            look="quiet"
            onClick={() => pickFiles('file', ([newer]) => addFiles([{ ...newer, replaces: source }]))}
          >
            New revision
          </Button>
          <Button look="quiet" aria-label={`Remove ${source}`} onClick={() => removeFiles([source])}>
            Remove{source !== file.file && ` ${source}`}
          </Button>
        </div>
      </div>
      {!isOpaque && <Conventions file={file} />}
      {!isOpaque && source !== file.file && <small>Corrections apply to every file in {source}.</small>}
      {shown.length > 0 && <Columns file={file} columns={shown} />}
      {folded.length > 0 && (
        <Disclosure summary={count(folded.length, 'unused column')}>
          <Columns file={file} columns={folded} />
        </Disclosure>
      )}
      {repairs.length > 0 && <Repairs repairs={repairs} />}
      {problemCount > 0 && (
        <div className="file-problems">
          <ProblemList problems={problems} />
          {!isLost && (
            <Button look="link" onClick={() => showDialog({ kind: 'problems', source })}>
              {count(problemCount, 'problem')} as a table
            </Button>
          )}
        </div>
      )}
    </article>
  );
}
