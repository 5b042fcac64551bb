import { gzipSync } from 'node:zlib';
import sharp, { type Region } from 'sharp';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../engine/random.ts';
import { composeDoor } from './composeDoor.ts';

const door = composeDoor(seededRandom('door'));

async function alpha(svg: string, box: Region): Promise<Set<number>> {
  return new Set(
    await sharp(Buffer.from(svg)).extract(box).extractChannel('alpha').raw().toBuffer(),
  );
}

describe('composeDoor', () => {
  it('leaves a clear doorway, which two solid leaves fill', async () => {
    const doorway = { left: 150, top: 390, width: 300, height: 420 };
    expect(await alpha(door.frame, doorway)).toEqual(new Set([0]));
    const leaf = { left: 0, top: 0, width: 150, height: 420 };
    expect(await alpha(door.leaf, leaf)).toEqual(new Set([255]));
  });

  it('is light enough for a landing page', () => {
    expect(gzipSync(door.frame).length + gzipSync(door.leaf).length).toBeLessThan(9000);
    expect(gzipSync(door.rose).length).toBeLessThan(4000);
  });
});
