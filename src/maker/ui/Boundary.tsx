import { Component, type ReactNode } from 'react';

/** Keeps a part that fails, as when its code cannot be fetched, from taking the page with it. */
export class Boundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (!error) return this.props.children;
    return (
      <p role="alert" className="notice">
        This part could not be shown ({error.message}). Your quiz is not harmed.{' '}
        <button type="button" className="link" onClick={() => location.reload()}>
          Reload the page
        </button>
      </p>
    );
  }
}
