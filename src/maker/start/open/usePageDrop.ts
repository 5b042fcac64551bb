import { useEffect, useEffectEvent, useState } from 'react';

/** Takes files that are dropped anywhere on the page. Gives whether some are held over it now. */
export function usePageDrop(onDrop: (transfer: DataTransfer) => void): boolean {
  const [isOver, setOver] = useState(false);
  const take = useEffectEvent(onDrop);
  useEffect(() => {
    const watch = new AbortController();
    // Each element that the pointer crosses is entered before the last is left.
    let depth = 0;
    const follow = ({ type, dataTransfer }: DragEvent): void => {
      if (!dataTransfer?.types.includes('Files')) return;
      depth = type === 'drop' ? 0 : Math.max(0, depth + (type === 'dragenter' ? 1 : -1));
      setOver(depth > 0);
      if (type === 'drop') take(dataTransfer);
    };
    for (const type of ['dragenter', 'dragleave', 'drop'] as const)
      addEventListener(type, follow, watch);
    return () => watch.abort();
  }, []);
  return isOver;
}
