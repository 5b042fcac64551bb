import { ChartNoAxesGantt, CircleAlert, CircleCheck, Scale, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Verdict } from '../verdictOf.ts';

const tones = {
  good: { Icon: CircleCheck, colour: 'text-good' },
  caution: { Icon: TriangleAlert, colour: 'text-caution' },
  danger: { Icon: CircleAlert, colour: 'text-danger' },
  plain: { Icon: ChartNoAxesGantt, colour: 'text-text' },
  waiting: { Icon: Scale, colour: 'text-muted' },
};

/** A verdict's few words, with its mark. */
export function VerdictTitle({ tone, title }: Pick<Verdict, 'tone' | 'title'>): ReactNode {
  const { Icon, colour } = tones[tone];
  return (
    <span className={`flex min-w-0 items-center gap-2 font-semibold ${colour}`}>
      <Icon aria-hidden />
      <span className="truncate">{title}</span>
    </span>
  );
}
