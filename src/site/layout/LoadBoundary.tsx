import { Component, type ReactNode } from 'react';
import { useSay } from '../../player/useSay.ts';
import { manifest } from '../manifest.ts';
import { useTitle } from './useTitle.ts';

/** Browsers remember a failed `import()`, and a new deploy renames files: only a reload mends both. */
function Retry(): ReactNode {
  const say = useSay();
  return (
    <>
      <p role="alert">{say('failed.text')}</p>
      <button type="button" className="button button-primary" onClick={() => location.reload()}>
        {say('failed.retry')}
      </button>
    </>
  );
}

function RetryPage(): ReactNode {
  const say = useSay();
  useTitle(say('failed.title'), manifest.title);
  return (
    <main
      dir="ltr"
      className="grid min-h-dvh place-content-center justify-items-center gap-5 p-6 text-center"
    >
      <h1 className="heading">{say('failed.title')}</h1>
      <Retry />
    </main>
  );
}

interface Props {
  /** Moving to another place tries its page afresh. */
  place: string;
  /** Whether it guards a part of a page, and not a whole one. */
  isInline?: boolean;
  children: ReactNode;
}

interface State {
  place?: string;
  hasFailed: boolean;
}

/** Shows a way to retry where data or code failed to load. */
export class LoadBoundary extends Component<Props, State> {
  override state: State = { hasFailed: false };

  static getDerivedStateFromError(): State {
    return { hasFailed: true };
  }

  static getDerivedStateFromProps({ place }: Props, state: State): State | null {
    return place === state.place
      ? null
      : { place, hasFailed: state.place === undefined && state.hasFailed };
  }

  override render(): ReactNode {
    if (!this.state.hasFailed) return this.props.children;
    return this.props.isInline ? <Retry /> : <RetryPage />;
  }
}
