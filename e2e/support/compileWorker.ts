import { compile } from '../../src/compile/compile.ts';
import { memoryFiles } from '../../src/compile/files/memoryFiles.ts';

// A browser's worker that compiles the quiz it is sent. None has pictures of its own to resize.
const refuse = () => Promise.reject(new Error('This worker resizes no pictures.'));
const resizer = { shrink: refuse, isOpaque: refuse, compress: refuse };

self.onmessage = ({ data }: MessageEvent<{ name: string; files: [string, Uint8Array][] }>) =>
  compile(memoryFiles(data.name, new Map(data.files)), resizer).then(
    ({ compiled, diagnostics }) =>
      postMessage({ quiz: compiled?.quiz, translations: compiled?.translations, diagnostics }),
    reportError,
  );
