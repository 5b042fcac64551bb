import type { ReactNode } from 'react';
import type { Result } from '../../format/quiz.ts';
import { Heading } from '../ui/Heading.tsx';
import { useSay } from '../useSay.ts';

/** The end of a scored quiz in a host's page: the result's picture and first words. */
export function ResultScreen({
  result,
  children,
}: {
  result: Result;
  children?: ReactNode;
}): ReactNode {
  const say = useSay();
  return (
    <div className="og-player og-form og-result">
      <img src={result.art.portrait} alt="" />
      <p className="og-eyebrow">{say('result.eyebrow')}</p>
      <Heading isArrival className="og-title">
        {result.title}
      </Heading>
      {result.tagline && <p className="og-lead">{result.tagline}</p>}
      {result.summary && <p className="og-summary">{result.summary}</p>}
      {children}
    </div>
  );
}
