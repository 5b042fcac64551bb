import { useSyncExternalStore, type ReactNode } from 'react';
import { playsInSteps } from '../../format/playsInSteps.ts';
import { attemptSlot } from '../attemptSlot.ts';
import { StartOver } from '../form/StartOver.tsx';
import type { Widgets } from '../form/widgets/fieldProps.ts';
import { builtInWidgets, WidgetsContext } from '../form/widgets/registry.ts';
import { ServiceNote } from '../ServiceNote.tsx';
import { Frame, type FrameProps } from './Frame.tsx';
import type { QuizOptions } from './options.ts';
import { Playing } from './Playing.tsx';
import { useSession } from './useSession.ts';
import { Waiting } from './Waiting.tsx';

/** The props of `<Quiz>`. */
export type QuizProps = QuizOptions &
  FrameProps & {
    /** Components of your own, by the name of the widget that each replaces. */
    widgets?: Partial<Widgets>;
  };

/** Plays a quiz or a form inside a host's page. */
export function Quiz(props: QuizProps): ReactNode {
  const { widgets = {} } = props;
  const { storageKey, store, error, serviceUrl, sync, retry, finish, restart } = useSession(props);
  // Where play resumes depends on storage, so a server renders only the wait for it.
  const slot = attemptSlot(storageKey);
  const isStarted = useSyncExternalStore(
    slot.subscribe,
    () => slot.saved().answers.length > 0,
    () => undefined,
  );
  const replaced = Object.fromEntries(Object.entries(widgets).filter(([, widget]) => widget));
  // A host's widget reports every change, and none of those may move the quiz on.
  const isReplaced = store?.quiz.questions.some(
    ({ type }) => widgets[type === 'likert' ? 'scale' : 'radios'],
  );

  return (
    <Frame {...props} quiz={store?.quiz}>
      {store && isStarted !== undefined ? (
        <WidgetsContext value={{ ...builtInWidgets, ...replaced }}>
          <Playing
            key={storageKey}
            store={store}
            isInSteps={isReplaced || playsInSteps(store.quiz)}
            // With no service, only the host knows what `onComplete` does with the answers.
            note={serviceUrl && <ServiceNote url={serviceUrl} status={sync} />}
            onFinish={finish}
            onRestart={restart}
          />
        </WidgetsContext>
      ) : (
        <Waiting error={error} onRetry={retry}>
          {/* The version that an attempt is held to may have been taken out of the store. */}
          {isStarted && <StartOver onRestart={restart} />}
        </Waiting>
      )}
    </Frame>
  );
}
