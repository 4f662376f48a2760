// The answers that are given from the List: to the line at the cursor, or to those that are selected.
import { count } from '../model/wording.ts';
import { ask, inTurn, send } from './connection.ts';
import { askBeforeDisplacing, linkingBoth, settle } from './decisions.ts';
import { lineNear, onList, pointAt, type ShownList, useList } from './list.ts';
import { pick, useReview } from './review.ts';
import { isProposed, isSelected, useSelection } from './selection.ts';
import { askFirst, notify } from './state.ts';
import type { Answer, LineView } from './types.ts';

async function answerLines({ query }: ShownList, keys: readonly string[], verdict: Answer['verdict']) {
  const answers = await ask('listAnswers', query, keys, verdict);
  const left = keys.length - answers.length;
  const remark = left > 0 ? `${count(left, 'line')} left open, to be answered one by one` : undefined;
  if (answers.length === 0) notify(remark ?? 'Nothing is selected');
  else await settle(answers, { bulk: keys.length > 1, remark });
}

/** Answers the selected lines, of one group or of all. To turn down lines that the analyst never ticked asks first. */
export function answerSelected(verdict: Answer['verdict'], title?: string): void {
  onList((shown) => {
    const { ticks } = useSelection.getState();
    const lines = shown.groups.flatMap((group) =>
      title === undefined || group.title === title ? group.lines : [],
    );
    const keys = lines.filter((line) => isSelected(line, ticks)).map(({ key }) => key);
    const answer = async () => {
      await answerLines(shown, keys, verdict);
      if (title === undefined) pointAt(1);
    };
    const proposed = lines.filter((line) => isProposed(line, ticks)).length;
    if (verdict === 'same' || proposed === 0) return answer();
    askFirst({
      title:
        verdict === 'none'
          ? `Say that ${keys.length} have no counterpart?`
          : `Reject ${count(keys.length, 'pair')}?`,
      text: `${count(proposed, 'of them was', 'of them were')} selected for you, as likely to be right.`,
      action: verdict === 'none' ? 'Say so' : 'Reject them',
      onConfirm: () => inTurn(answer),
    });
  });
}

function onLine(act: (line: LineView, shown: ShownList) => unknown): void {
  onList(async (shown, cursor) => {
    const key = shown.rows[cursor]?.line?.key;
    const [line] = key === undefined ? [] : await ask('listLines', shown.query, [key]);
    if (line) await act(line, shown);
  });
}

function open({ questionKey }: LineView): void {
  useReview.setState({ view: 'one', cursor: { key: questionKey, index: 0 } });
}

/** Shows the line at the cursor in One by one, with the candidate at this place picked. */
export function openLine(place = 0): void {
  onLine((line) => {
    open(line);
    pick(place);
  });
}

export function skipLine(): void {
  onLine(async ({ questionKey }, { rows }) => {
    pointAt(lineNear(rows, useList.getState().cursor + 1));
    await send('skip', questionKey);
  });
}

export function answerLine(verdict: Answer['verdict']): void {
  onLine((line, shown) => {
    const { key, type, isLost, subject, candidate, displaced } = line;
    if (isLost) open(line);
    else if (verdict !== 'same') return answerLines(shown, [key], verdict);
    else {
      const link = () => settle([{ verdict, type, a: subject, b: candidate }]);
      if (displaced.length === 0) return link();
      askBeforeDisplacing(subject, candidate, displaced, () => inTurn(link));
    }
  });
}

export function acceptBothOnLine(): void {
  onLine(
    ({ type, subject, candidate, twins }) => twins && settle(linkingBoth(type, [subject, candidate], twins)),
  );
}
