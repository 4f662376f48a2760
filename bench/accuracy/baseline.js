/** The precision and recall that each case has reached, so that a change cannot lower them unnoticed. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { precisionOf, recallOf } from '../truth.js';

const BASELINE = new URL('baseline.json', import.meta.url);

const readBaseline = () => (existsSync(BASELINE) ? JSON.parse(readFileSync(BASELINE, 'utf8')) : {});

function figuresOf(tally) {
  return { precision: Number(precisionOf(tally).toFixed(3)), recall: Number(recallOf(tally).toFixed(3)) };
}

/** Cases that were not run keep their figures. */
export function recordBaseline(results) {
  const baseline = readBaseline();
  for (const { name, unaided } of results) baseline[name] = figuresOf(unaided);
  writeFileSync(BASELINE, `${JSON.stringify(baseline, null, 2)}\n`);
}

/** A sentence for each lost id, fallen figure and case with nothing to compare to. */
export function checkBaseline(results) {
  const baseline = readBaseline();
  const failures = [];
  for (const { name, unaided, lost } of results) {
    if (lost > 0) failures.push(`${name}: ${lost} ids lost.`);
    if (!baseline[name]) failures.push(`${name}: not in the baseline. Add it with --record.`);
    for (const [figure, now] of Object.entries(figuresOf(unaided))) {
      const before = baseline[name]?.[figure];
      if (now < before) failures.push(`${name}: ${figure} fell from ${before} to ${now}.`);
    }
  }
  return failures;
}
