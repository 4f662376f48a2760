export { birthDate } from './evidence/birth-date.ts';
export { equalField, learntField } from './evidence/field.ts';
export { personName } from './evidence/person-name.ts';
export { squad } from './evidence/squad.ts';
export type { Evidence } from './comparison.ts';
export type { ObjectType } from './object-type.ts';
export { Sync, type SyncOptions } from './sync.ts';
export { listTeams } from './columns/list-teams.ts';
export { builtInTypes } from './types/index.ts';
