import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';

interface DialogProps {
  title: string;
  onClose(): void;
  /** For pickers, which need room for many pictures. */
  isWide?: boolean;
  children: ReactNode;
}

/** A window over the page, open for as long as it is rendered. On a phone it rises from the bottom. */
export function Dialog({ title, onClose, isWide, children }: DialogProps): ReactNode {
  return (
    <ModalOverlay
      isOpen
      isDismissable
      onOpenChange={onClose}
      className="fixed inset-0 z-40 flex items-end justify-center bg-black/70 sm:items-center sm:p-6"
    >
      <Modal
        className={`border-line bg-surface flex max-h-[94dvh] w-full rounded-t-2xl border shadow-2xl sm:max-h-full sm:rounded-2xl ${isWide ? 'max-w-5xl' : 'max-w-lg'}`}
      >
        <AriaDialog className="flex min-w-0 grow flex-col">
          <div className="flex items-center justify-between gap-4 py-3 ps-5 pe-3">
            <Heading slot="title" className="heading text-xl">
              {title}
            </Heading>
            <button type="button" className="button-icon" aria-label="Close" onClick={onClose}>
              <X />
            </button>
          </div>
          <div className="min-h-0 overflow-y-auto px-5 pt-1 pb-5">{children}</div>
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}
