import { useEffect, useRef, type ComponentProps } from 'react';

/** A `<dialog>`'s props, and the way for its own buttons to close it. */
export interface Modal {
  props: Pick<ComponentProps<'dialog'>, 'ref' | 'onCancel' | 'onClose'>;
  close(): void;
}

/**
 * Shows a dialog over the page. The browser tells of its closing a frame late, when the next key may
 * already have asked for it again, so `onClose` is called at once.
 */
export function useModal(isOpen: boolean, onClose: () => void): Modal {
  const ref = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    if (isOpen) ref.current?.showModal();
  }, [isOpen]);
  function close(): void {
    ref.current?.close();
    onClose();
  }
  // A browser may also close it without a `cancel`.
  const follow = (): void => void (isOpen && !ref.current?.open && onClose());
  return { props: { ref, onCancel: close, onClose: follow }, close };
}
