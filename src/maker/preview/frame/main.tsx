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
parent.postMessage(readyMessage, location.origin);
