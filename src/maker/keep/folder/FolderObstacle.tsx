import type { ReactNode } from 'react';
import { useFolder } from '../KeptContext.ts';
import { TaskButton } from '../TaskButton.tsx';

const mostNamed = 4;

/** What keeps the quiz from being saved to its folder, and the ways past it. */
export function FolderObstacle(): ReactNode {
  const { obstacle, saver } = useFolder();
  if (!obstacle) return null;

  let text: string;
  let ways: [label: string, work: () => Promise<void>][];
  if (obstacle.kind === 'clash') {
    const { paths } = obstacle;
    const rest = paths.length > mostNamed ? ` and ${paths.length - mostNamed} more` : '';
    text = `Something other than the maker has changed ${paths.slice(0, mostNamed).join(', ')}${rest} there. Which version do you want?`;
    ways = [
      ['Keep the maker’s', () => saver.save(paths)],
      ['Take the folder’s', () => saver.take(paths)],
    ];
  } else if (obstacle.kind === 'permission') {
    text = 'Your browser needs your permission to save changes there.';
    ways = [['Allow saving', () => saver.allow()]];
  } else {
    text = obstacle.why;
    ways = [['Try again', () => saver.save()]];
  }
  return (
    <>
      <p>{text}</p>
      <div className="mt-3 flex flex-wrap gap-2">
        {ways.map(([label, work]) => (
          <TaskButton key={label} label={label} work={work} />
        ))}
      </div>
    </>
  );
}
