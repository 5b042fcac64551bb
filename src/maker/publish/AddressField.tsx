import { useId, useState, type ReactNode } from 'react';
import { useKept } from '../keep/KeptContext.ts';
import { publicAddress } from './publicAddress.ts';

/** Where the website will stand. It is remembered with the draft, and is no part of the quiz's folder. */
export function AddressField(): ReactNode {
  const { kept, url = '' } = useKept();
  const [isTyping, setTyping] = useState(false);
  const hint = useId();
  const isWrong = !isTyping && url.trim() !== '' && !publicAddress(url);
  return (
    <div>
      <label className="label">
        The website’s address <span className="hint">(optional)</span>
        <input
          className="input mt-1.5"
          inputMode="url"
          autoCapitalize="none"
          spellCheck={false}
          placeholder="https://example.org/my-quiz/"
          aria-describedby={hint}
          aria-invalid={isWrong}
          value={url}
          onChange={({ target }) => {
            setTyping(true);
            kept.setUrl(target.value);
          }}
          onBlur={() => setTyping(false)}
        />
      </label>
      <p id={hint} className={`hint mt-1.5 ${isWrong ? 'text-danger' : ''}`}>
        {isWrong
          ? 'This is not a web address. Copy it from your browser’s address bar.'
          : 'Chat apps need it to find the picture. If you have no address yet, put the website online, then fill this in and download it again.'}
      </p>
    </div>
  );
}
