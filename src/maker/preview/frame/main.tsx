import { createRoot } from 'react-dom/client';
import '../../../site/site.css';
import { readyMessage, type PreviewMessage } from '../PreviewMessage.ts';
import { confineFrame } from './confineFrame.ts';
import { previewReceiver } from './previewReceiver.tsx';
import './frame.css';

confineFrame();
const receive = previewReceiver(createRoot(document.getElementById('root') ?? document.body));

addEventListener('message', ({ source, origin, data }: MessageEvent<PreviewMessage>) => {
  // A browser's extensions post messages of their own.
  const isFromMaker = source === parent && origin === location.origin;
  if (isFromMaker && Object.hasOwn(Object(data), 'paths')) receive(data);
});
// Keys do not leave a frame, and the maker may be showing this one in a dialog that Escape closes.
addEventListener('keydown', ({ key, defaultPrevented, target }) => {
  const isTaken =
    defaultPrevented || (target instanceof Element && target.closest('dialog, input, textarea'));
  if (key === 'Escape' && !isTaken)
    frameElement?.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
});
parent.postMessage(readyMessage, location.origin);
