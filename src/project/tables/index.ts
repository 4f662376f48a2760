import type { Table } from '../../write/index.ts';
import { logged } from '../log/history.ts';
import type { ProjectState } from '../state.ts';
import { joinedTable } from './joined.ts';
import {
  decisionsTable,
  flagsTable,
  problemsTable,
  questionsTable,
  recordsTable,
  redirectsTable,
} from './lists.ts';
import { mappingTable } from './mapping.ts';

export type TableRequest =
  | {
      readonly table: 'mapping';
      readonly type: string;
      readonly long?: boolean;
      readonly acceptSuggestions?: boolean;
    }
  /** `file` is a report's. `type` chooses where the file holds several. */
  | {
      readonly table: 'joined';
      readonly file: string;
      readonly type?: string;
      readonly acceptSuggestions?: boolean;
    }
  | { readonly table: 'questions' | 'flags'; readonly type?: string }
  | { readonly table: 'records'; readonly type: string }
  | { readonly table: 'problems'; readonly source?: string }
  | { readonly table: 'decisions' }
  | { readonly table: 'redirects' };

export function tableFor(request: TableRequest, state: ProjectState): Table {
  const { reading, sync, types, schemas } = state.run;
  const mappingsOf = (only?: string) =>
    (only === undefined ? schemas.map(({ type }) => type) : [only]).map((type) => state.mapping(type));
  switch (request.table) {
    case 'mapping': {
      const { type, long = false, acceptSuggestions } = request;
      const teams = state.result('team', acceptSuggestions);
      return mappingTable(state.result(type, acceptSuggestions), teams, state.timeline.settings, long);
    }
    case 'joined': {
      const counts = reading.reports.find(({ file }) => file === request.file)?.counts ?? {};
      const type = request.type ?? types.findLast((listed) => counts[listed]);
      if (type === undefined) throw new RangeError(`No records were read from a file named ${request.file}.`);
      return joinedTable(state.result(type, request.acceptSuggestions), reading, request.file);
    }
    case 'questions':
      return questionsTable(mappingsOf(request.type));
    case 'flags':
      return flagsTable(mappingsOf(request.type));
    case 'records':
      return recordsTable(sync.mapping(request.type).schema, reading.records[request.type] ?? []);
    case 'problems': {
      const reports = reading.reports.filter(({ source }) => source === (request.source ?? source));
      const audits = state.timeline.done.flatMap(({ step }) =>
        step.kind === 'decisions' && request.source === undefined ? (step.problems ?? []) : [],
      );
      return problemsTable([...reports.flatMap(({ problems }) => problems), ...audits]);
    }
    case 'decisions':
      return decisionsTable(state.decisions.all().map((entry) => logged(state, entry)));
    case 'redirects':
      return redirectsTable(
        types.flatMap((type) =>
          Array.from(state.idsOf(type).redirects(sync.mapping(type)), (ids) => ({ type, ...ids })),
        ),
      );
    default:
      throw new RangeError(`There is no such table: ${JSON.stringify(request)}.`);
  }
}
