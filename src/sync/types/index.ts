import type { ObjectType } from '../object-type.ts';
import { matchType } from './match.ts';
import { playerType } from './player.ts';
import { teamType } from './team.ts';

export const builtInTypes: readonly ObjectType[] = [teamType, matchType, playerType];
