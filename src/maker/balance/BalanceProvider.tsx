import { useEffect, useMemo, useState, useSyncExternalStore, type ReactNode } from 'react';
import { matchingOf } from '../../engine/matchings/all.ts';
import { mechanicsOf } from '../../engine/scoringFingerprint.ts';
import { useEditor } from '../editor/EditorContext.ts';
import { BalanceContext, type OpenResponses } from './BalanceContext.ts';
import { ShareMeter } from './measure/ShareMeter.ts';
import { stillFits } from './responses/stillFits.ts';
import { Balancer } from './tuning/Balancer.ts';

/** Keeps the quiz in the editor measured, and holds its real responses and any run of the tuner. */
export function BalanceProvider({ children }: { children: ReactNode }): ReactNode {
  const editor = useEditor();
  const quiz = editor.compilation.scored;
  const [meter] = useState(() => new ShareMeter());
  const [balancer] = useState(() => new Balancer());
  const [responses, setResponses] = useState<OpenResponses>();

  const subject = useMemo(() => {
    if (!quiz || matchingOf(quiz).isForm) return undefined;
    const fits = responses && stillFits(responses.table.questions, quiz.questions);
    return { quiz, mechanics: mechanicsOf(quiz), table: fits ? responses.table : undefined };
  }, [quiz, responses]);

  useEffect(() => subject && meter.follow(subject), [meter, subject]);
  useEffect(() => balancer.follow(editor, subject?.mechanics), [balancer, editor, subject]);
  useEffect(
    () => () => {
      meter.stop();
      balancer.cancel();
    },
    [meter, balancer],
  );

  const { measured, hasFailed } = useSyncExternalStore(meter.subscribe, () => meter.state);
  const balancing = useSyncExternalStore(balancer.subscribe, () => balancer.state.run);
  const balance = useMemo(() => {
    // A measurement takes on new words at once. After other edits it keeps its own until the next.
    const isCurrent = subject && subject.mechanics === measured?.mechanics;
    const worded = isCurrent ? { ...measured, quiz: subject.quiz } : subject && measured;
    return { subject, measured: worded, hasFailed, responses, setResponses, balancing, balancer };
  }, [subject, measured, hasFailed, responses, balancing, balancer]);
  return <BalanceContext value={balance}>{children}</BalanceContext>;
}
