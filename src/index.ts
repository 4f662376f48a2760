// The library. Programs rely on all that is named here, so add to it with care and take nothing away.

export { readProjectFile, Workspace } from './project/index.ts';
export { readFiles } from './read/index.ts';
export { birthDate, builtInTypes, equalField, learntField, personName, squad, Sync } from './sync/index.ts';
export { writeTables } from './write/index.ts';
export { describeProblem } from './model/problem.ts';
export { valueOf, valuesOf } from './model/record.ts';
export { DEFAULT_SYNC_SETTINGS } from './model/settings.ts';

export type { Candidate, Link } from './model/candidate.ts';
export type { Decision } from './model/decision.ts';
export type { Layer } from './model/layer.ts';
export type { Entity, Flag, Mapping, Progress, Question, Status } from './model/mapping.ts';
export type { Outcome, Problem } from './model/problem.ts';
export type { ProviderRecord, RecordRef, Records } from './model/record.ts';
export type { Schema } from './model/schema.ts';
export type { SyncSettings } from './model/settings.ts';
export type { FileReport, Reading, ReadOptions, SourceFile } from './model/source.ts';
export type {
  Answer,
  Audit,
  Decided,
  ExportedFile,
  Format,
  HistoryStep,
  IncomingFile,
  LoggedDecision,
  Project,
  Settings,
  Table,
  TableRequest,
  Update,
  WorkspaceOptions,
} from './project/index.ts';
export type { Evidence, ObjectType, SyncOptions } from './sync/index.ts';
