import './export.css';
import { useState } from 'react';
import { capitalise, count, listOf } from '../../model/wording.ts';
import { downloadProject, downloadTables } from '../../store/downloads.ts';
import { useApp } from '../../store/state.ts';
import type { Format, TableRequest } from '../../store/types.ts';
import { useView } from '../../store/use-view.ts';
import { Button } from '../parts/Button.tsx';
import { Callout } from '../parts/Callout.tsx';
import { DataTable } from '../parts/DataTable.tsx';
import { Checkbox, Labelled, OptionalSelect, optionsOf } from '../parts/inputs.tsx';
import { Modal } from '../parts/Modal.tsx';
import { Priority } from './Priority.tsx';

const OTHER_FORMATS: [Format, string][] = [
  ['parquet', 'Parquet'],
  ['json', 'JSON'],
  ['xlsx', 'xlsx'],
];

function Preview({ request }: { request: TableRequest }) {
  const view = useView('preview', request);
  return (
    <div className="preview">
      <h3>Preview{view && ` of ${view.name}`}</h3>
      {view && (
        <DataTable
          label="Preview"
          columns={view.columns}
          rows={view.rows.map((cells) =>
            cells.map((cell, at) => (view.columns[at]?.endsWith('_id') ? <code>{cell}</code> : cell)),
          )}
        />
      )}
      {view?.rows.length === 0 && <p className="muted">This table has no rows.</p>}
    </div>
  );
}

export function ExportDialog({ type }: { type: string }) {
  const types = useApp((state) => state.summary?.types) ?? [];
  const isBusy = useApp((state) => state.saving);
  const choices = useView('exportChoices', type);
  const [chosen, setChosen] = useState([type]);
  const [joinedFile, setJoinedFile] = useState<string>();
  const [long, setLong] = useState(false);
  const [acceptSuggestions, setAcceptSuggestions] = useState(false);

  const mappings = types.map(({ type, plural }) => ({
    key: type,
    label: capitalise(plural),
    request: { table: 'mapping', type, long, acceptSuggestions } as const,
  }));
  const tables: { key: string; label: string; request: TableRequest }[] = [
    ...mappings,
    { key: 'questions', label: 'Open questions', request: { table: 'questions' } },
    { key: 'flags', label: 'Duplicates and other flags', request: { table: 'flags' } },
    { key: 'decisions', label: 'Decision log', request: { table: 'decisions' } },
    { key: 'redirects', label: 'Redirects of merged ids', request: { table: 'redirects' } },
  ];
  const requests: TableRequest[] = joinedFile
    ? [{ table: 'joined', file: joinedFile, type, acceptSuggestions }]
    : tables.filter(({ key }) => chosen.includes(key)).map(({ request }) => request);
  const previewed = (!joinedFile && tables.find(({ key }) => key === chosen.at(-1))?.request) || requests[0];
  // Every table carries the teams' ids, so their questions count for all.
  const open = types
    .filter((each) => ['team', type, ...chosen].includes(each.type))
    .reduce((sum, { questions }) => sum + questions, 0);
  const openElsewhere = open === 0 ? types.filter(({ questions }) => questions > 0) : [];
  const download = (format: Format) => ({
    disabled: requests.length === 0,
    onClick: () => downloadTables(requests, format),
  });

  const footer = (
    <>
      <Button look="quiet" onClick={downloadProject}>
        Download project file
      </Button>
      {mappings.length > 1 && (
        <Button
          title={`${capitalise(listOf(types.map(({ plural }) => plural)))}, as CSV files in one zip`}
          onClick={() =>
            downloadTables(
              mappings.map(({ request }) => request),
              'csv',
            )
          }
        >
          Download all tables
        </Button>
      )}
      <p className="muted" aria-live="polite">
        {isBusy ? 'Working…' : requests.length > 1 && 'Several tables come as a zip, as sheets, or as keys.'}
      </p>
      {OTHER_FORMATS.map(([format, label]) => (
        <Button key={format} aria-label={`Download ${label}`} {...download(format)}>
          {label}
        </Button>
      ))}
      <Button look="primary" icon="download" data-autofocus {...download('csv')}>
        Download CSV
      </Button>
    </>
  );
  return (
    <Modal title="Export" size="large" footer={footer}>
      {open > 0 && (
        <Callout tone="warn">
          <strong>{count(open, 'question is', 'questions are')} still open.</strong>{' '}
          {acceptSuggestions
            ? 'Suggestions that are more likely than not are joined, and keep the status “review”.'
            : 'Their records stay on rows of their own, with the status “review”, unless you include suggestions.'}
        </Callout>
      )}
      {openElsewhere.length > 0 && (
        <Callout>Questions are still open about {listOf(openElsewhere.map(({ plural }) => plural))}.</Callout>
      )}
      <div className="export-options">
        <fieldset disabled={Boolean(joinedFile)}>
          <legend>Tables</legend>
          {tables.map(({ key, label }) => (
            <Checkbox
              key={key}
              checked={chosen.includes(key)}
              onChange={(on) => setChosen(on ? [...chosen, key] : chosen.filter((other) => other !== key))}
            >
              {label}
            </Checkbox>
          ))}
        </fieldset>
        <fieldset>
          <legend>Shape</legend>
          {[false, true].map((isLong) => (
            <label key={`${isLong}`} className="choice">
              <input
                type="radio"
                name="shape"
                disabled={Boolean(joinedFile)}
                checked={long === isLong}
                onChange={() => setLong(isLong)}
              />
              {isLong ? 'Long: a row for each provider’s id' : 'Wide: a column for each provider'}
            </label>
          ))}
          <Checkbox checked={acceptSuggestions} onChange={setAcceptSuggestions}>
            Include suggestions
          </Checkbox>
          <Labelled label="Or one of your files, with the other ids joined on">
            <OptionalSelect
              none="None"
              value={joinedFile}
              options={optionsOf(choices?.files ?? [])}
              onChange={setJoinedFile}
            />
          </Labelled>
        </fieldset>
        {choices && <Priority priorities={choices.priorities} />}
      </div>
      {previewed ? (
        <Preview request={previewed} />
      ) : (
        <p className="preview muted">Choose at least one table.</p>
      )}
    </Modal>
  );
}
