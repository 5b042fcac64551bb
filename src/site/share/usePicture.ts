import { useEffect, useState, type RefObject } from 'react';
import { messageOf } from '../../words/messageOf.ts';
import { capture, type Picture } from './capture.ts';

/** A picture on its way: still being made, done, or failed. */
export interface Making {
  progress: number;
  picture?: Picture;
  cause?: string;
}

/** Makes a picture of an element, once. */
export function usePicture(stage: RefObject<HTMLElement | null>, name: string): Making {
  const [making, setMaking] = useState<Making>({ progress: 0.1 });
  useEffect(() => {
    if (!stage.current) return;
    const wanted = new AbortController();
    const report = (next: Making): void => {
      if (!wanted.signal.aborted) setMaking(next);
    };
    capture(stage.current, name, (progress) => report({ progress }), wanted.signal).then(
      (picture) => report({ progress: 1, picture }),
      (error: unknown) => report({ progress: 0, cause: messageOf(error) }),
    );
    return () => wanted.abort();
  }, [stage, name]);
  return making;
}
