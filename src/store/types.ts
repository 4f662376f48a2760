export type * from '../workers/types.ts';
