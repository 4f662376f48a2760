import { showTab } from '../../store/navigation.ts';
import { openProject } from '../../store/projects.ts';
import { showDialog, typeOf, useApp } from '../../store/state.ts';
import { Files } from '../files/Files.tsx';
import { Welcome } from '../files/Welcome.tsx';
import { History } from '../history/History.tsx';
import { Mapping } from '../mapping/Mapping.tsx';
import { Button } from '../parts/Button.tsx';
import { Empty, Loading } from '../parts/Empty.tsx';
import { Review } from '../review/Review.tsx';

const AWAY = {
  elsewhere: {
    title: 'This project is open in another tab',
    text: 'One tab works on a project at a time, so that neither overwrites the other. Everything is saved.',
    action: 'Use it here',
  },
  closed: {
    title: 'This project is not open',
    text: 'Opening it did not finish. What was saved is unchanged.',
    action: 'Open it again',
  },
};

const BEFORE_FILES = {
  review: ['Nothing to review yet', 'Pairs that are not sure enough to link will be put to you here.'],
  mapping: [
    'No mapping yet',
    'One row for each player, team or match will stand here, with every provider’s id.',
  ],
  history: ['No history yet', 'Every decision and every file will be listed here, and can be taken back.'],
} as const;

function Away({ phase }: { phase: keyof typeof AWAY }) {
  const place = useApp((state) => state.place);
  const { title, text, action } = AWAY[phase];
  return (
    <Empty icon="lock" title={title} text={text}>
      <Button look="primary" onClick={() => openProject(place)}>
        {action}
      </Button>
      <Button onClick={() => showDialog({ kind: 'projects' })}>Choose another project</Button>
    </Empty>
  );
}

/** The open tab's content, or what stands in for it. */
export function Screen() {
  const tab = useApp((state) => state.tab);
  const phase = useApp((state) => state.phase);
  const type = useApp(typeOf);
  const hasFiles = useApp((state) => Boolean(state.summary?.sources));
  const hasHistory = useApp((state) => Boolean(state.summary?.entries));
  const isSyncing = useApp((state) => state.progress !== undefined);

  if (phase === 'elsewhere' || phase === 'closed') return <Away phase={phase} />;
  if (phase === 'opening' || (isSyncing && !hasFiles)) return <Loading />;
  if (tab === 'files') return hasFiles ? <Files type={type} /> : <Welcome />;
  if (tab === 'history' && hasHistory) return <History />;
  if (tab === 'review' && type) return <Review type={type} />;
  if (tab === 'mapping' && type) return <Mapping key={type} type={type} />;
  const [title, text] = BEFORE_FILES[tab];
  return (
    <Empty icon="file" title={title} text={text}>
      <Button look="primary" onClick={() => showTab('files')}>
        Start with your files
      </Button>
    </Empty>
  );
}
