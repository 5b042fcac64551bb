import sharp from 'sharp';
import { expect, it } from 'vitest';
import { isCutShort } from './isCutShort.ts';

const grey = () => sharp({ create: { width: 40, height: 40, channels: 3, background: 'grey' } });

it('tells a whole picture, whatever follows it, from any part of one', async () => {
  const [png, jpeg] = [await grey().png().toBuffer(), await grey().jpeg().toBuffer()];
  const segment = Buffer.from([0xff, 0xe2, (jpeg.length + 2) >> 8, (jpeg.length + 2) & 255]);
  const withThumbnail = Buffer.concat([jpeg.subarray(0, 2), segment, jpeg, jpeg.subarray(2)]);
  const progressive = await grey().jpeg({ progressive: true }).toBuffer();
  for (const whole of [png, jpeg, withThumbnail, progressive]) {
    expect(isCutShort(whole)).toBe(false);
    expect(isCutShort(Buffer.concat([whole, Buffer.from('a video')]))).toBe(false);
    const ends = Array.from({ length: whole.length - 8 }, (_, at) => at + 4);
    expect(ends.filter((end) => !isCutShort(whole.subarray(0, end)))).toEqual([]);
  }
});
