import { ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';

interface MoreProps {
  label: string;
  /** Whether it starts open, as it should if something inside it is already in use. */
  isUsed?: boolean;
  children: ReactNode;
}

/** Controls that a first quiz can do without. They are not rendered until they are asked for. */
export function More({ label, isUsed = false, children }: MoreProps): ReactNode {
  const [isOpen, setOpen] = useState(isUsed);
  return (
    <div className={isOpen ? '-mt-2' : '-my-2'}>
      <button
        type="button"
        className="button button-quiet -ms-2.5 gap-1 text-start text-sm"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        <ChevronRight className={`transition-transform ${isOpen ? 'rotate-90' : ''}`} />
        {label}
      </button>
      {isOpen && <div className="grid grid-cols-1 gap-5 pt-3">{children}</div>}
    </div>
  );
}
