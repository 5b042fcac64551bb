import type { CSSProperties, ReactNode } from 'react';
import type { ScalePoint } from '../../engine/question.ts';
import { firstNumberOf, isNumbered, rowWidthOf } from '../question/scaleLayout.ts';
import { useSay } from '../useSay.ts';

interface Props {
  /** Absent for the usual seven points, which are rings with a word under each end. */
  scale: ScalePoint[] | undefined;
  /** The classes of the usual scale, and of the words under its ends. */
  usual: { className?: string; ends: string };
  /** The group of points, each of class `og-point`. */
  children: ReactNode;
}

/** Lays out a scale's points, be they buttons or radios, so that each can be read. */
export function ScaleFrame({ scale, usual, children }: Props): ReactNode {
  const say = useSay();
  const ends = (className: string, [first, last]: (string | undefined)[]): ReactNode => (
    <div className={className} aria-hidden>
      <span>{first}</span>
      <span>{last}</span>
    </div>
  );
  if (!scale) {
    return (
      <div className={usual.className}>
        {children}
        {ends(usual.ends, [say('likert.agree'), say('likert.disagree')])}
      </div>
    );
  }
  const numbered = isNumbered(scale);
  const captions = [scale[0], scale.at(-1)].map((point) =>
    point?.label.replace(/^\d+(?:$|\s*[-–—:=：]\s*|\s+)/, ''),
  );
  const style = { '--og-row': rowWidthOf(scale), '--og-before': firstNumberOf(scale) - 1 };
  return (
    <div className={numbered ? 'og-numbered' : 'og-worded'} style={style as CSSProperties}>
      {children}
      {numbered && ends('og-captions', captions)}
    </div>
  );
}
