import { useState, type ReactNode } from 'react';

interface Props {
  /** Why the service refused the last token. */
  refusal?: string;
  onToken(token: string): void;
}

const tokenShape = /^[\w-]+\.[\w-]+\.[\w-]+$/;

/** Asks for a reviewer's token, and says how to get one. */
export function SignIn({ refusal, onToken }: Props): ReactNode {
  const [text, setText] = useState('');
  const [fault, setFault] = useState(refusal);
  return (
    <div className="review-sign-in">
      <h1 className="heading">Responses</h1>
      <p className="review-note">See what players answered, and where they stopped.</p>
      <form
        className="panel"
        onSubmit={(event) => {
          event.preventDefault();
          const token = text.replace(/^\s*Bearer\s/i, '').replace(/\s/g, '');
          if (tokenShape.test(token)) onToken(token);
          else setFault('This is not a whole token. One has three parts, joined by full stops.');
        }}
      >
        <label>
          Reviewer token
          {/* It has no name, so that no form submission can put it in an address. */}
          <input
            className="field"
            type="password"
            autoComplete="off"
            autoFocus
            required
            aria-invalid={fault !== undefined}
            aria-describedby={fault && 'token-fault'}
            value={text}
            onChange={(event) => setText(event.target.value)}
          />
        </label>
        {fault && (
          <p id="token-fault" role="alert" className="review-fault">
            {fault}
          </p>
        )}
        <button className="button button-primary">Sign in</button>
      </form>
      <h2 className="eyebrow">How to get a token</h2>
      <p className="review-note">
        Run this where the service runs, with the same <code>--data</code> or{' '}
        <code>DATABASE_URL</code>:
      </p>
      <code className="review-command">npx oathglass admin reviewer-token</code>
      <p className="review-note">
        It lasts 24 hours. A token from your own sign-in works too, if it has the reviewer role.
        This tab keeps it until you sign out or close the tab.
      </p>
    </div>
  );
}
