import type { ReactNode } from 'react';
import type { Result } from '../../format/quiz.ts';
import type { Ending } from '../../player/story/ending.ts';
import { TalePage } from '../../player/story/TalePage.tsx';
import { useQuiz } from '../loadedQuiz.ts';
import { Sheet } from '../share/Sheet.tsx';

/** A tale as a tall picture. It is for other people to read, so the result's name heads it. */
export default function TalePicture({
  result,
  ending,
}: {
  result: Result;
  ending: Ending;
}): ReactNode {
  const { quiz } = useQuiz();
  return (
    <Sheet hue={result.hue}>
      <div className="my-auto flex justify-center text-[38px]">
        <TalePage
          quiz={quiz}
          ending={ending}
          heading={<p className="og-tale-title">{result.title}</p>}
          isPicture
        />
      </div>
    </Sheet>
  );
}
