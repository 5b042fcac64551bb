import type { CSSProperties, ReactNode } from 'react';
import type { SectionProgress } from './sectionProgress.ts';

interface Props {
  position: number;
  count: number;
  label: string;
  sections?: SectionProgress;
  /** Whether a `LeadedBorder` shows the progress, which leaves only the words to show here. */
  isLabelOnly?: boolean;
}

/** How far along the path a player is, as a row of panes that light up, or a bar for each section. */
export function ProgressBar({ position, count, label, sections, isLabelOnly }: Props): ReactNode {
  const sizes = sections?.sizes ?? [count];
  const panesOf = (size: number, at: number): CSSProperties => {
    const before = sizes.slice(0, at).reduce((sum, each) => sum + each, 0);
    return {
      flexGrow: size,
      '--og-panes': sections || count > 40 ? 1 : count,
      '--og-lit': Math.min(1, Math.max(0, (position + 1 - before) / size)),
    } as CSSProperties;
  };
  return (
    <div className="og-progress">
      {sections && <b aria-hidden={!isLabelOnly}>{sections.label}</b>}
      <span aria-hidden>{label}</span>
      {!isLabelOnly && (
        <div
          role="progressbar"
          aria-label={sections ? `${sections.label}, ${label}` : label}
          aria-valuemin={0}
          aria-valuemax={count}
          aria-valuenow={position + 1}
        >
          {sizes.map((size, at) => (
            <div key={at} className="og-panes" style={panesOf(size, at)} />
          ))}
        </div>
      )}
    </div>
  );
}
