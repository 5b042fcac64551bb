import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { downloadQuiz } from './downloads.ts';
import { useKept } from './KeptContext.ts';
import { TaskButton } from './TaskButton.tsx';

/** Downloads the open quiz's folder as a zip, whatever state it is in. */
export function DownloadQuizButton({ className }: { className?: string }): ReactNode {
  const { kept } = useKept();
  return (
    <TaskButton
      icon={<Download />}
      label="Download the quiz"
      className={className}
      work={() => downloadQuiz(kept)}
    />
  );
}
