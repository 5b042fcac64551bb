import {
  lazy,
  Suspense,
  useCallback,
  useEffect,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import type { Draft } from '../draft/Draft.ts';
import { goToQuiz, replaceIdInAddress } from './address.ts';
import { CrashBoundary } from './CrashBoundary.tsx';
import { canUseFolders } from './folder/folderAccess.ts';
import { folderSaverOf } from './folder/FolderSaver.ts';
import { KeepingAlert } from './KeepingAlert.tsx';
import { KeptContext } from './KeptContext.ts';
import type { KeptDraft } from './KeptDraft.ts';
import { watchOtherTabs } from './otherTabs.ts';
import { SaveStatus } from './SaveStatus.tsx';
import { Waiting } from './Unopened.tsx';

const Editor = lazy(() => import('../editor/Editor.tsx'));

const status = <SaveStatus />;
const leave = (): void => goToQuiz();

/** The editor on a kept quiz. `id` is what the address calls it. */
export function OpenQuiz({ kept, id }: { kept: KeptDraft; id: string }): ReactNode {
  const draft = useSyncExternalStore(kept.subscribe, () => kept.state.draft);
  const keptId = useSyncExternalStore(kept.subscribe, () => kept.state.id);
  const change = useCallback(
    (next: Draft) => void (next === kept.state.draft || kept.change(next)),
    [kept],
  );

  useEffect(() => {
    if (keptId !== id) replaceIdInAddress(keptId);
  }, [keptId, id]);
  useEffect(() => {
    scrollTo(0, 0);
    if (canUseFolders) void folderSaverOf(kept).save();
    return watchOtherTabs(() => void kept.refresh());
  }, [kept]);

  return (
    <KeptContext value={kept}>
      <CrashBoundary>
        <Suspense fallback={<Waiting />}>
          <Editor draft={draft} onChange={change} status={status} onLeave={leave} />
        </Suspense>
      </CrashBoundary>
      <KeepingAlert />
    </KeptContext>
  );
}
