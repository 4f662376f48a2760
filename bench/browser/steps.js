// The steps that both benchmarks time in the page. Each gives milliseconds.
import { idle } from '../../scripts/workbench.js';
import { timeNextInput } from './probes.js';

const DECISIONS = 30;

/** Until the page has done all that follows from it. This includes the time that Playwright takes to act. */
export async function timeStep(page, act) {
  const start = performance.now();
  await act();
  await idle(page);
  return performance.now() - start;
}

/** Timed inside the page, until the text at `selector` has changed. */
export async function timeInput(page, event, selector, act) {
  await page.evaluate(timeNextInput, { event, selector });
  await act();
  const time = await page.evaluate('timed');
  await idle(page);
  return time;
}

/** Accepts, rejects and says "no counterpart" by turns, in Review. */
export async function timeDecisions(page) {
  const times = [];
  while (times.length < DECISIONS && (await page.locator('.question').count()) > 0) {
    const key = 'arn'[times.length % 3];
    times.push(await timeInput(page, 'keydown', '.comparison', () => page.keyboard.press(key)));
  }
  return times;
}

export function percentile(times, share) {
  return times.toSorted((a, b) => a - b)[Math.ceil(share * times.length) - 1];
}
