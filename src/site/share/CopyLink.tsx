import { useEffect, useState, type ReactNode } from 'react';
import { useSay } from '../../player/useSay.ts';

/** Copies a link. Where the clipboard is closed to the page, it shows the link to copy by hand. */
export function CopyLink({ link }: { link: string }): ReactNode {
  const say = useSay();
  const [state, setState] = useState<'idle' | 'copied' | 'refused'>('idle');
  useEffect(() => {
    if (state !== 'copied') return;
    const timer = setTimeout(() => setState('idle'), 2500);
    return () => clearTimeout(timer);
  }, [state]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      setState('copied');
    } catch {
      setState('refused');
    }
  }

  return (
    <>
      <button type="button" className="button" aria-live="polite" onClick={() => void copy()}>
        {say(state === 'copied' ? 'share.copied' : 'share.copy')}
      </button>
      {state === 'refused' && (
        <label className="order-last grid w-full basis-full! text-base">
          {say('share.copyByHand')}
          <input
            readOnly
            dir="ltr"
            autoFocus
            value={link}
            onFocus={({ target }) => target.select()}
            className="field"
          />
        </label>
      )}
    </>
  );
}
