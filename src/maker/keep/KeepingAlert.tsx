import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { DownloadQuizButton } from './DownloadQuizButton.tsx';
import { FolderObstacle } from './folder/FolderObstacle.tsx';
import { useFolder, useKept } from './KeptContext.ts';

const notices = {
  forked: [
    'You now have two versions',
    'This quiz was also changed in another tab. Your changes here went into a copy, and both are under “Your quizzes”.',
  ],
  deleted: [
    'This quiz is no longer stored',
    'It was deleted in another tab, or the browser cleared it. Make any change to keep it after all.',
  ],
  lost: [
    'Your last changes were not saved',
    'The page closed before the browser had stored them. This is the quiz as it was last saved.',
  ],
} as const;

function Alert(props: { title: string; onClose(): void; children: ReactNode }): ReactNode {
  return (
    <div role="alert" className="panel border-caution/70 bg-raised flex gap-2 shadow-2xl">
      <div className="min-w-0 grow">
        <p className="text-caution font-semibold">{props.title}</p>
        <div className="mt-1 text-sm">{props.children}</div>
      </div>
      <button
        type="button"
        className="button-icon -me-2 -mt-2"
        aria-label="Dismiss"
        onClick={props.onClose}
      >
        <X />
      </button>
    </div>
  );
}

/** What the author must hear at once about saving. Once dismissed, the top bar still shows it. */
export function KeepingAlert(): ReactNode {
  const { kept, failure, notice } = useKept();
  const { name, obstacle } = useFolder();
  const [hidden, setHidden] = useState<{ failure?: string; obstacle?: string }>({});
  // What has been mended is told again if it comes back.
  if ((hidden.failure && !failure) || (hidden.obstacle && !obstacle)) setHidden({});

  const isInFolder = name !== undefined && !obstacle;
  const alerts = [
    failure && failure !== hidden.failure && !isInFolder && (
      <Alert
        key="failure"
        title="Your changes are not being saved"
        onClose={() => setHidden({ ...hidden, failure })}
      >
        <p>{failure} You can go on working, but download the quiz before you close this page.</p>
        <div className="mt-3 flex flex-wrap gap-2">
          <DownloadQuizButton className="button-primary" />
        </div>
      </Alert>
    ),
    obstacle && obstacle.kind !== hidden.obstacle && (
      <Alert
        key="folder"
        title={`Not saved in the folder “${name}”`}
        onClose={() => setHidden({ ...hidden, obstacle: obstacle.kind })}
      >
        <FolderObstacle />
      </Alert>
    ),
    notice && (
      <Alert key="notice" title={notices[notice][0]} onClose={() => kept.tell()}>
        {notices[notice][1]}
      </Alert>
    ),
  ].filter(Boolean);
  if (alerts.length === 0) return null;
  return (
    <aside
      aria-label="Saving"
      className="fixed inset-x-3 bottom-20 z-30 grid gap-2 sm:end-auto sm:w-md lg:bottom-3"
    >
      {alerts}
    </aside>
  );
}
