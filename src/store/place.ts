// Where the analyst is within a tab, as the parameters of the address. Whatever may be text from the files is a token.
import { refOf } from '../model/record.ts';
import { oneOf, QUEUE_KINDS, ROW_FLAGS, ROW_SHARES, ROW_STATUSES } from './choices.ts';
import { useList } from './list.ts';
import { chooseType } from './navigation.ts';
import { type QueueFilter, useReview, VIEWS } from './review.ts';
import { useSquads } from './squads.ts';
import { typeOf, useApp } from './state.ts';
import { FRESH_TABLE, useTableQuery } from './table.ts';
import { textFor, tokenFor } from './tokens.ts';
import type { RowFilter } from './types.ts';

type Params = Record<string, string | number | false | undefined>;

const token = (text: string | undefined) => text && tokenFor(text);

function reviewParams(): Params {
  const { view, filter, cursor } = useReview.getState();
  if (view === 'squads') {
    const { team, search } = useSquads.getState();
    return { view, team: token(team), search: token(search) };
  }
  const { grouping } = useList.getState();
  return {
    view: view !== 'one' && view,
    kind: filter.kind !== 'all' && filter.kind,
    provider: token(filter.provider),
    confidence: filter.range?.join('-'),
    search: token(filter.search),
    group: view === 'list' && grouping !== 'reason' && grouping,
    question: view === 'one' && cursor.index > 0 && token(cursor.key),
  };
}

function applyToReview(params: URLSearchParams): void {
  const view = VIEWS.find((one) => one === params.get('view')) ?? 'one';
  const search = textFor(params.get('search'));
  useReview.setState({ view });
  if (view === 'squads') {
    useSquads.setState({ team: textFor(params.get('team')), search: search ?? '' });
    return;
  }
  const [, low, high] = /^(\d+)-(\d+)$/.exec(params.get('confidence') ?? '') ?? [];
  const filter: QueueFilter = {
    kind: oneOf(QUEUE_KINDS, params.get('kind')) ?? 'all',
    provider: textFor(params.get('provider')),
    range: low === undefined ? undefined : [Number(low), Number(high)],
    search,
  };
  useReview.setState({ filter, cursor: { key: textFor(params.get('question')), index: 0 } });
  if (view === 'list') useList.setState({ grouping: params.get('group') === 'team' ? 'team' : 'reason' });
}

function mappingParams(): Params {
  const { filter, sort } = useTableQuery.getState();
  const { dialog } = useApp.getState();
  const isSorted = sort.column !== FRESH_TABLE.sort.column || sort.descending;
  const row = dialog?.kind === 'entity' ? dialog : undefined;
  return {
    search: token(filter.search),
    status: filter.status,
    layer: filter.layer,
    team: token(filter.team),
    coverage: filter.coverage?.share,
    at: token(filter.coverage?.provider),
    only: filter.only,
    [sort.descending ? 'down' : 'up']:
      isSorted && (/^\w+$/.test(sort.column) ? sort.column : token(sort.column)),
    row: row && token(new URLSearchParams({ ...refOf(row.ref), index: String(row.index) }).toString()),
  };
}

function applyToMapping(params: URLSearchParams, type: string): void {
  const [share, at] = [oneOf(ROW_SHARES, params.get('coverage')), textFor(params.get('at'))];
  const filter: RowFilter = {
    search: textFor(params.get('search')),
    status: oneOf(ROW_STATUSES, params.get('status')),
    layer: Number(params.get('layer')) || undefined,
    team: textFor(params.get('team')),
    coverage: share && at !== undefined ? { share, provider: at } : undefined,
    only: oneOf(ROW_FLAGS, params.get('only')),
  };
  const column = params.get('down') ?? params.get('up');
  const sort =
    column === null
      ? FRESH_TABLE.sort
      : { column: textFor(column) ?? column, descending: params.has('down') };
  // The table scrolls to the top for a new filter, which Back from a row must not make it do.
  if (
    paramsOf(mappingParams(), 'row', 'type').toString() !==
    paramsOf(Object.fromEntries(params), 'row', 'type').toString()
  )
    useTableQuery.setState({ filter, sort });
  const row = new URLSearchParams(textFor(params.get('row')));
  const [provider, id] = [row.get('provider'), row.get('id')];
  if (provider !== null && id !== null)
    useApp.setState({
      dialog: { kind: 'entity', type, ref: { provider, id }, index: Number(row.get('index')) },
    });
}

export function placeOnScreen(): URLSearchParams {
  const state = useApp.getState();
  const type = typeOf(state);
  const own = state.tab === 'review' ? reviewParams() : state.tab === 'mapping' ? mappingParams() : {};
  return paramsOf({ type: type !== state.summary?.defaultType && type, ...own });
}

function paramsOf(params: Params, ...without: string[]): URLSearchParams {
  return new URLSearchParams(
    Object.entries(params).flatMap(([name, value]) =>
      value && !without.includes(name) ? [[name, String(value)]] : [],
    ),
  );
}

/** Where neither the address nor `otherwise` names a type, the one last looked at stays. */
export function applyPlace(params: URLSearchParams, otherwise: string | undefined): void {
  const chosen = params.get('type') ?? otherwise;
  if (chosen !== undefined) chooseType(chosen);
  const state = useApp.getState();
  const type = typeOf(state);
  if (type === undefined) return;
  if (state.tab === 'review') applyToReview(params);
  if (state.tab === 'mapping') applyToMapping(params, type);
}
