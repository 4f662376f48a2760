import './review.css';
import { useReview } from '../../store/review.ts';
import { List } from '../list/List.tsx';
import { Squads } from '../squads/Squads.tsx';
import { OneByOne } from './OneByOne.tsx';
import { Toolbar } from './Toolbar.tsx';

const SCREENS = { one: OneByOne, list: List, squads: Squads };

export function Review({ type }: { type: string }) {
  const View = SCREENS[useReview((state) => state.view)];
  return (
    <div className="fill review">
      <Toolbar type={type} />
      <View type={type} />
    </div>
  );
}
