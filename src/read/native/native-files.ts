import { memoise } from '../../model/collections.ts';
import type { ProviderRecord, SourceRow } from '../../model/record.ts';
import type { Schema } from '../../model/schema.ts';
import type { ReadOptions } from '../../model/source.ts';
import {
  type FileName,
  type FileReading,
  lostFile,
  NO_USABLE_ROW,
  reportOf,
} from '../reports/file-reading.ts';
import { fileFlaw, flawOf, note } from '../flaw.ts';
import type { Content } from '../formats/open.ts';
import { Log } from '../rows/log.ts';
import { recordsOf } from '../records/records.ts';
import { plainTable, type SourceTable } from '../tables/table.ts';
import { joinCompanions, registerOf } from './companions.ts';
import { clashesDroppedAmong } from './local-ids.ts';
import { idsAlikeAmong } from './prefixed-ids.ts';
import type { NativeFile } from './recognise.ts';

export interface OpenNative extends Pick<Content, 'conventions' | 'notes'> {
  readonly name: FileName;
  readonly options: ReadOptions;
  readonly native: NativeFile;
}

type Entry = Readonly<Record<string, string | number | undefined>>;

function providerOf({ options, native }: OpenNative): string {
  return options.provider ?? native.adapter.provider;
}

function entriesOf({ teams, matches, players, format }: NativeFile, type: string): readonly Entry[] {
  // As in the engine, a team without an id goes by its name.
  if (type === 'team') return teams.map((team) => ({ ...team, id: team.id ?? team.team_name }));
  if (type === 'match') return matches;
  if (type !== 'player') return [];
  // Where all of a file's line-ups are bare ids, they add to the players only once these have names.
  const isBare =
    !format.companions?.some(({ isNeeded }) => isNeeded) && players.every((player) => !player.player_name);
  return isBare ? [] : players;
}

function tableOfEntries(entries: readonly Entry[], schema: Schema): SourceTable {
  const fields = ['id', ...schema.fields.map(({ name }) => name)];
  const headers = fields.filter((field) => entries.some((entry) => entry[field] !== undefined));
  const rows = entries.map((entry) => headers.map((field) => String(entry[field] ?? '')));
  const lines = entries.map(({ line }, at) => Number(line ?? at + 1));
  return plainTable('', headers, rows, lines);
}

/** A provider's own id makes a match a record, also where its file gives no date. */
function asNative(schema: Schema): Schema {
  return schema.type === 'match' ? { ...schema, needed: [] } : schema;
}

function readOne(file: OpenNative, schemas: readonly Schema[], hasOthers: boolean): FileReading {
  const { name, options, native } = file;
  const notes = [...(file.notes ?? []), ...native.flaws];
  const provider = providerOf(file);
  const conventions = {
    encoding: file.conventions?.encoding,
    ...(options.timeZone && { timeZone: options.timeZone }),
  };
  const known = { format: native.format.name, native: true, providers: [provider], conventions };
  if (notes.some(({ lost }) => lost === 'file')) return lostFile(name, notes, known);

  const log = new Log();
  const records = new Map<string, readonly ProviderRecord[]>();
  let setAside: readonly SourceRow[] = [];
  let rowsRead = 0;
  for (const schema of schemas) {
    const table = tableOfEntries(entriesOf(native, schema.type), schema);
    if (table.rows.length === 0) continue;
    const fields = new Map(table.headers.map((field, at) => [field, at]));
    const read = recordsOf(name.file, { table, schema: asNative(schema), provider, fields }, options, log);
    if (read.records.length > 0) records.set(schema.type, read.records);
    setAside = setAside.concat(read.setAside);
    rowsRead += table.rows.length;
  }
  const flaws = [...notes, ...log.flaws];
  if (rowsRead === 0) {
    const check = 'the file names no players, teams or matches';
    flaws.unshift((hasOthers ? note : fileFlaw)(check, 'Add the line-ups or the list of matches.'));
  } else if (records.size === 0) flaws.unshift(NO_USABLE_ROW);
  const counts = Object.fromEntries([...records].map(([type, { length }]) => [type, length]));
  const tallies = { counts, rowsRead, rowsSetAside: setAside.length, repairs: log.repairs };
  return { report: reportOf(name, { ...known, ...tallies }, flaws), records, setAside };
}

/** Changes each file by what all those of its provider show. */
function changedByProvider(
  files: readonly OpenNative[],
  changeAmong: (natives: readonly NativeFile[]) => (native: NativeFile) => NativeFile,
): OpenNative[] {
  const changeOf = memoise((provider: string) =>
    changeAmong(files.filter((file) => providerOf(file) === provider).map(({ native }) => native)),
  );
  return files.map((file) => ({ ...file, native: changeOf(providerOf(file))(file.native) }));
}

/** Reads all the files of one adapter, which fill each other's gaps. The readings come in the files' order. */
export function readNativeFiles(given: readonly OpenNative[], schemas: readonly Schema[]): FileReading[] {
  const files = changedByProvider(given, idsAlikeAmong);
  const all = registerOf(files.map(({ native }) => native));
  const joined = files.map((file) => ({ ...file, native: joinCompanions(file.native, file.name.file, all) }));
  const hasOthers = all.teams.size + all.players.size + all.matchIds.size > 0;
  return changedByProvider(joined, clashesDroppedAmong).map((file) => {
    try {
      return readOne(file, schemas, hasOthers);
    } catch (error) {
      return lostFile(file.name, [flawOf(error)]);
    }
  });
}
