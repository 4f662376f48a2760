import { DEFAULT_THRESHOLDS } from '../../model/layer.ts';
import { teamSchema } from '../../model/schemas.ts';
import { learntField } from '../evidence/field.ts';
import { side } from '../evidence/teams/side.ts';
import { teamCountry } from '../evidence/teams/team-country.ts';
import { teamId } from '../evidence/teams/team-id.ts';
import { teamName } from '../evidence/teams/team-name.ts';
import type { ObjectType } from '../object-type.ts';
import { votesOf } from '../evidence/teams/votes.ts';

export const teamType: ObjectType = {
  schema: teamSchema,
  layers: [
    { number: 1, title: 'Equal names, with FC, Women and the like set aside', equal: ['name'] },
    {
      number: 2,
      title: 'Similar names',
      names: { fields: ['team_name'], tests: [{ method: 'cosine', threshold: DEFAULT_THRESHOLDS.cosine }] },
    },
    {
      number: 3,
      title: 'Short forms, initials and known aliases',
      levels: { name: ['alias', 'spelling', 'short', 'successor', 'conflict'] },
    },
    {
      number: 4,
      title: 'The same squad or the same fixtures',
      levels: { squad: ['same', 'some'] },
      or: { levels: { fixtures: ['same', 'some'] } },
    },
    { number: 5, title: 'The same id', levels: { id: ['equal'] } },
  ],
  evidence: [
    teamId(),
    teamName(),
    side(),
    votesOf('squad', 'Squad'),
    votesOf('fixtures', 'Fixtures'),
    teamCountry(),
    learntField('competition_id', { label: 'Competition', agree: 2, disagree: -3 }),
  ],
  duplicateFields: ['team_name'],
  contextFields: ['competition_id', 'season_id'],
};
