import { Component, type ReactNode } from 'react';
import { DownloadQuizButton } from './DownloadQuizButton.tsx';
import { Note } from './Unopened.tsx';

/** If the editor fails to load or breaks, the author can still take the quiz away. */
export class CrashBoundary extends Component<{ children: ReactNode }, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    if (!this.state.hasFailed) return this.props.children;
    return (
      <Note
        title="The editor has stopped"
        text="Part of it did not load, or met something that it cannot show. Your quiz is as you left it. Check your connection, and reload."
      >
        <button type="button" className="button button-primary" onClick={() => location.reload()}>
          Reload
        </button>
        <DownloadQuizButton />
        <a className="button" href="#/">
          Go to the start page
        </a>
      </Note>
    );
  }
}
