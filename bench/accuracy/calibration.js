/** Is confidence honest? Of the candidates shown at about 80%, about 80% should be right. */
import { startTable } from '../command.js';
import { keyOf, percent } from '../truth.js';

const BANDS = [
  { title: 'under 50%', from: 0 },
  { title: '50-70%', from: 0.5 },
  { title: '70-90%', from: 0.7 },
  { title: '90-99%', from: 0.9 },
  { title: '99% and up', from: 0.99 },
];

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

export function printCalibration(candidatesByTitle) {
  const print = startTable({ calibration: 16, 'shown at': 10, candidates: 10, 'mean shown': 10, right: 7 });
  for (const [title, candidates] of candidatesByTitle) {
    for (const band of BANDS) {
      const inBand = candidates.filter(
        ({ confidence }) => BANDS.findLast(({ from }) => confidence >= from) === band,
      );
      const share = (part) => (inBand.length === 0 ? '-' : percent(part, inBand.length).toFixed(2));
      const promised = inBand.reduce((sum, { confidence }) => sum + confidence, 0);
      const right = inBand.filter(({ verdict }) => verdict === 'right').length;
      print([band === BANDS[0] ? title : '', band.title, inBand.length, share(promised), share(right)]);
    }
  }
}
