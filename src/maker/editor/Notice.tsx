import { X } from 'lucide-react';
import type { ReactNode } from 'react';

interface NoticeProps {
  text?: string;
  onUndo(): void;
  onDismiss(): void;
}

/** What the last change did, with a way to take it back. */
export function Notice({ text, onUndo, onDismiss }: NoticeProps): ReactNode {
  return (
    <div
      role="status"
      className="pointer-events-none fixed inset-x-3 bottom-20 z-30 flex justify-center lg:bottom-6"
    >
      {text && (
        <div className="border-line bg-raised pointer-events-auto flex max-w-xl items-center gap-1 rounded-xl border py-1.5 ps-4 pe-1.5 text-sm shadow-2xl">
          <p className="me-2">{text}</p>
          <button
            type="button"
            className="button button-quiet text-accent shrink-0 font-semibold"
            onClick={onUndo}
          >
            Undo
          </button>
          <button type="button" className="button-icon" aria-label="Dismiss" onClick={onDismiss}>
            <X />
          </button>
        </div>
      )}
    </div>
  );
}
