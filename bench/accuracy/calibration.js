/** Is confidence honest? Of the candidates shown at about 80%, about 80% should be right. */
import { startTable } from '../command.js';
import { keyOf, percent } from '../truth.js';

const BANDS = [
  { title: 'under 15%', from: 0 },
  { title: '15-30%', from: 0.15 },
  { title: '30-50%', from: 0.3 },
  { title: '50-70%', from: 0.5 },
  { title: '70-90%', from: 0.7 },
  { title: '90-99%', from: 0.9 },
  { title: '99% and up', from: 0.99 },
];

/** A band with fewer candidates is too much at the mercy of chance to be judged. */
const FEWEST_JUDGED = 50;

/** How many points the share that is right may lie from the mean shown. */
const TOLERANCE = 10;

/** To the four places of an export. The page rounds that down, which moves nothing to another band. */
const asShown = (confidence) => Number(confidence.toFixed(4));

/** The links and the questions' candidates that the labels speak of, each pair once. */
export function labelledCandidates(mapping, truth) {
  const shown = [
    ...mapping.entities.flatMap(({ links }) => links),
    ...mapping.questions.flatMap(({ candidates }) => candidates),
  ];
  const byPair = new Map(shown.map((one) => [[keyOf(one.a), keyOf(one.b)].sort().join('\n'), one]));
  return [...byPair.values()]
    .map(({ a, b, confidence }) => ({ confidence: asShown(confidence), verdict: truth.verdict(a, b) }))
    .filter(({ verdict }) => verdict);
}

/** For each band: how many candidates it has, their mean confidence and the share that is right, in percent. */
function bandsOf(candidates) {
  return BANDS.map((band) => {
    const inBand = candidates.filter(
      ({ confidence }) => BANDS.findLast(({ from }) => confidence >= from) === band,
    );
    const promised = inBand.reduce((sum, { confidence }) => sum + confidence, 0);
    const right = inBand.filter(({ verdict }) => verdict === 'right').length;
    const count = inBand.length;
    return { band: band.title, count, shown: percent(promised, count), right: percent(right, count) };
  });
}

export function printCalibration(title, candidatesByGroup) {
  const heading = `calibration of ${title}`;
  const width = Math.max(heading.length, ...candidatesByGroup.map(([group]) => group.length));
  const print = startTable({ [heading]: width, 'shown at': 10, candidates: 10, 'mean shown': 10, right: 7 });
  for (const [group, candidates] of candidatesByGroup) {
    for (const [at, { band, count, shown, right }] of bandsOf(candidates).entries()) {
      const shares = [shown, right].map((share) => (count === 0 ? '-' : share.toFixed(2)));
      print([at === 0 ? group : '', band, count, ...shares]);
    }
  }
}

/** A sentence for each band in which confidence promises too much or too little. */
export function checkCalibration(title, candidates) {
  return bandsOf(candidates)
    .filter(({ count, shown, right }) => count >= FEWEST_JUDGED && Math.abs(shown - right) > TOLERANCE)
    .map(
      ({ band, count, shown, right }) =>
        `${title}: the ${count} candidates of the band ${band} show ${shown.toFixed(1)}% on average, but ${right.toFixed(1)}% are right.`,
    );
}
