import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { temporaryFolder } from '../../../test/support/quizFolder.ts';
import { formOf } from '../../../test/support/responseFiles.ts';
import { readResponsesFile } from './readResponsesFile.ts';

it('names the file in each note and refusal, and prints no control character', async () => {
  const folder = temporaryFolder({ 'a.csv': 'rain,\x1B[2J\n1,x', 'huge.csv': '' });
  const read = (name: string) => readResponsesFile(join(folder, name), formOf());
  truncateSync(join(folder, 'huge.csv'), 2 ** 31 + 1);

  expect((await read('a.csv')).notes[0]).toMatch(/a\.csv: ignored 1 column .*`\\x1b\[2J`$/);
  await expect(read('b.csv')).rejects.toThrow('b.csv: there is no such file');
  await expect(read('.')).rejects.toThrow('this is a folder');
  await expect(read('huge.csv')).rejects.toThrow('limit of 2,048 MB');
});
