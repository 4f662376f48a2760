import { memoise } from '../../../model/collections.ts';
import { nationOf } from '../../../names/countries.ts';
import { areNested } from '../../../names/territories.ts';
import type { RecordTable } from '../../columns/record-table.ts';
import type { Evidence } from '../../comparison.ts';
import { learntField } from '../field.ts';

/** Gives a test of whether two teams are of one country, or of one within another. Undefined where either's is not known. */
export function countriesAgree(table: RecordTable): (a: number, b: number) => boolean | undefined {
  const countries = table.column('country', nationOf);
  const isWithin = memoise((x: string) => memoise((y: string) => x === y || areNested(x, y)));
  return (a, b) => {
    const [x, y] = [countries.only(a), countries.only(b)];
    return x === undefined || y === undefined ? undefined : isWithin(x)(y);
  };
}

const WEIGHTS = { label: 'Country', agree: 2, disagree: -9 };

/** Compares teams' countries. England does not contradict the United Kingdom. */
export function teamCountry(): Evidence {
  const field = learntField('country', { ...WEIGHTS, meaning: nationOf });
  return {
    ...field,
    prepare(context, earlier) {
      const learnt = field.prepare(context, earlier);
      if (!learnt) return undefined;
      const agree = countriesAgree(context.table);
      const same = { level: learnt.levels.equal!, bits: WEIGHTS.agree };
      return { ...learnt, compare: (a, b) => (agree(a, b) ? same : learnt.compare(a, b)) };
    },
  };
}
