import { builtInSchemas } from '../../model/schemas.ts';
import type { DateOrder, ReadOptions } from '../../model/source.ts';
import { capitalise } from '../../model/wording.ts';
import { run } from '../../store/connection.ts';
import type { FileView } from '../../store/types.ts';
import {
  CommitInput,
  Labelled,
  OptionalSelect,
  optionsOf,
  type SelectOption,
  Select,
} from '../parts/inputs.tsx';

const SEPARATOR_NAMES: Record<string, string> = { ',': 'Comma', ';': 'Semicolon', '\t': 'Tab', '|': 'Bar' };

const SHEET_LABELS: Record<string, string> = { xlsx: 'Sheet', HTML: 'Table' };

const DATE_ORDERS: Record<DateOrder, string> = { 'day-first': 'Day first', 'month-first': 'Month first' };

/** A guess stands apart from the same order chosen, so that choosing it can settle a doubt. */
function autoDateOrder({ conventions: { dateOrder }, corrections }: FileView): string {
  if (corrections.dateOrder) return 'Auto';
  return `Auto: ${dateOrder ? DATE_ORDERS[dateOrder].toLowerCase() : 'as written'}`;
}

/** Whether it is a squad or one team's matches, with no column that says whose. */
function lacksTeam({ native, columns, conventions, corrections }: FileView): boolean {
  const has = (...fields: string[]) => columns.some(({ field }) => fields.includes(field ?? ''));
  if (native || corrections.team) return !native;
  return conventions.type === 'player' ? !has('team_id', 'team_name') : has('opponent') && !has('own_team');
}

const TYPES = builtInSchemas.map(({ type, plural }): SelectOption => [type, capitalise(plural)]);

const TIME_ZONES = 'time-zones';

/** One list for all cards: there are over four hundred zones. */
export function TimeZoneList() {
  return (
    <datalist id={TIME_ZONES}>
      {Intl.supportedValuesOf('timeZone').map((zone) => (
        <option key={zone} value={zone} />
      ))}
    </datalist>
  );
}

/** How a file was read. Every part can be corrected. */
export function Conventions({ file }: { file: FileView }) {
  const { type, encoding, separator, sheet, dateOrder, timeZone } = file.conventions;
  const correct = (correction: ReadOptions) => run('correctFile', file.source, correction);
  const hasDates = dateOrder !== undefined || file.columns.some(({ field }) => field?.endsWith('_date'));
  // A provider's only file is renamed with its group.
  const hasOwnName =
    file.providers.length === 0 || (file.providers.length === 1 && (file.sharesProvider || file.isLost));
  return (
    <div className="conventions">
      {hasOwnName && (
        <Labelled label="This file’s provider">
          <CommitInput
            title="Another name moves this file alone to that provider"
            value={file.providers[0] ?? ''}
            onCommit={(provider) => correct({ provider: provider || undefined })}
          />
        </Labelled>
      )}
      {!file.native && (
        <Labelled label="Type">
          <Select value={type ?? ''} options={TYPES} onChange={(type) => correct({ type })} />
        </Labelled>
      )}
      {file.sheets.length > 1 && (
        <Labelled label={SHEET_LABELS[file.format] ?? 'List'}>
          <OptionalSelect
            none={file.corrections.sheet || !sheet ? 'Auto' : `Auto: ${sheet}`}
            value={file.corrections.sheet}
            options={optionsOf(file.sheets)}
            onChange={(sheet) => correct({ sheet })}
          />
        </Labelled>
      )}
      {lacksTeam(file) && (
        <Labelled label="Team">
          <CommitInput
            placeholder="Whose list is it?"
            value={file.corrections.team ?? ''}
            onCommit={(team) => correct({ team: team || undefined })}
          />
        </Labelled>
      )}
      {encoding !== undefined && (
        <Labelled label="Encoding">
          <Select
            value={encoding}
            options={optionsOf(file.encodings)}
            onChange={(encoding) => correct({ encoding })}
          />
        </Labelled>
      )}
      {separator !== undefined && (
        <Labelled label="Separator">
          <Select
            value={separator}
            options={file.separators.map((each) => [each, SEPARATOR_NAMES[each] ?? each])}
            onChange={(separator) => correct({ separator })}
          />
        </Labelled>
      )}
      {hasDates && (
        <Labelled label="Date order">
          <OptionalSelect
            none={autoDateOrder(file)}
            value={file.corrections.dateOrder}
            options={Object.entries(DATE_ORDERS) as [DateOrder, string][]}
            onChange={(dateOrder) => correct({ dateOrder })}
          />
        </Labelled>
      )}
      {(file.counts.match ?? timeZone) !== undefined && (
        <Labelled label="Time zone">
          <CommitInput
            list={TIME_ZONES}
            placeholder="As written"
            value={timeZone ?? ''}
            onCommit={(zone) => correct({ timeZone: zone || undefined })}
          />
        </Labelled>
      )}
    </div>
  );
}
