import { DEFAULT_THRESHOLDS, type NameMethod, type NameTest } from '../../model/layer.ts';
import { playerSchema } from '../../model/schemas.ts';
import { age } from '../evidence/people/age.ts';
import { birthDate } from '../evidence/people/birth-date.ts';
import { foot, height } from '../evidence/people/body.ts';
import { equalField } from '../evidence/field.ts';
import { lineUp } from '../evidence/people/line-up.ts';
import { nationality } from '../evidence/people/nationality.ts';
import { personName } from '../evidence/people/person-name.ts';
import { position } from '../evidence/people/position.ts';
import { season } from '../evidence/people/season.ts';
import { shirt } from '../evidence/people/shirt.ts';
import { squad } from '../evidence/people/squad.ts';
import type { ObjectType } from '../object-type.ts';
import { squads } from '../votes/squads.ts';

const NAME = ['player_name'];
const ANY_NAMES = ['player_name', 'player_nickname'];

const test = (method: NameMethod, threshold = DEFAULT_THRESHOLDS[method]): NameTest => ({
  method,
  threshold,
});

const otherTeam = { team: ['different', 'unknown'] };
const birthDatesAgree = { field: 'birth_date', days: 1, swap: true };

export const playerType: ObjectType = {
  schema: playerSchema,
  layers: [
    {
      number: 1,
      title: 'Similar name, same shirt and team',
      names: { fields: NAME, tests: [test('cosine')] },
      equal: ['team', 'jersey_number'],
    },
    {
      number: 2,
      title: 'Similar names, same birth date and team',
      names: { fields: ANY_NAMES, tests: [test('cosine')] },
      equal: ['team'],
      date: birthDatesAgree,
    },
    {
      number: 3,
      title: 'Similar names, same team',
      names: { fields: ANY_NAMES, tests: [test('cosine'), test('fuzzy')] },
      equal: ['team'],
    },
    {
      number: 4,
      title: 'One name within the other, same team',
      names: { fields: ANY_NAMES, tests: [test('naive')] },
      equal: ['team'],
    },
    { number: 5, title: 'Same team: the evidence alone decides', equal: ['team'] },
    {
      number: 6,
      title: 'Other or unknown team: similar names, or the birth date and part of a name',
      names: { fields: ANY_NAMES, tests: [test('naive'), test('fuzzy', 0.7), test('cosine', 0.25)] },
      levels: otherTeam,
      or: {
        date: birthDatesAgree,
        levels: { ...otherTeam, name: ['equal', 'spelling', 'part', 'interleaved', 'faint', 'conflict'] },
      },
    },
    {
      number: 7,
      title: 'Other or unknown team: the same initial and name',
      levels: { ...otherTeam, name: ['initial'] },
    },
  ],
  evidence: [
    squad(),
    personName(ANY_NAMES, 'birth_date'),
    birthDate('birth_date'),
    shirt('jersey_number'),
    lineUp('player_name'),
    age('age', 'birth_date', 'player_name'),
    season(),
    nationality('nationality'),
    position('position'),
    height('height'),
    foot('foot'),
    equalField('gender', { label: 'Gender', agree: 0, disagree: -12, veto: true }),
  ],
  duplicateFields: NAME,
  personNameFields: ANY_NAMES,
  contextFields: ['match_id'],
  voter: squads,
};
