import type { ReactNode } from 'react';

/** What came of the player's last choices, in the story's voice. */
export function Replies({ id, replies }: { id?: string; replies: string[] }): ReactNode {
  if (replies.length === 0) return null;
  return (
    <div id={id} className="og-replies">
      {replies.map((reply, index) => (
        <p key={index}>{reply}</p>
      ))}
    </div>
  );
}
