// The library. Programs rely on all that is named here, so add to it with care and take nothing away.

export { Workspace } from './project/index.ts';
export { birthDate, builtInTypes, equalField, learntField, personName, squad } from './sync/index.ts';
export { describeProblem } from './model/problem.ts';
export { valueOf, valuesOf } from './model/record.ts';

export type { Candidate, ComparedColumn, Link } from './model/candidate.ts';
export type { Authorship } from './model/decision.ts';
export type { EvidenceColumn } from './model/evidence-column.ts';
export type { Layer } from './model/layer.ts';
export type { Entity, Flag, Mapping, Progress, Question, Status } from './model/mapping.ts';
export type { Outcome, Problem } from './model/problem.ts';
export type { ProviderRecord, RecordRef } from './model/record.ts';
export type { Schema } from './model/schema.ts';
export type { Doubt, FileReport, ReadOptions } from './model/source.ts';
export type {
  Answer,
  Audit,
  Decided,
  ExportedFile,
  Format,
  HistoryStep,
  InputFile,
  LoggedDecision,
  Merged,
  OldRevisions,
  Settings,
  Table,
  TableRequest,
  Update,
  UpgradeReport,
  WorkspaceOptions,
} from './project/index.ts';
export type { Evidence, ObjectType } from './sync/index.ts';
