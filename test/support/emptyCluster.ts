import { createHash } from 'node:crypto';
import { cpSync, existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { openEmbedded } from '../../src/server/database/openEmbedded.ts';

/** Keeps V8 from optimising the database's WebAssembly, which costs a test more than it saves. */
export const quickStartFlags = ['--no-wasm-dynamic-tiering', '--no-wasm-tier-up'];
for (const flag of quickStartFlags) setFlagsFromString(flag);

const makers = [
  'node_modules/@electric-sql/pglite/package.json',
  'src/server/database/openEmbedded.ts',
  'test/support/emptyCluster.ts',
];

async function template(): Promise<string> {
  const hash = createHash('sha256');
  for (const path of makers) hash.update(readFileSync(path));
  const kept = `node_modules/.cache/oathglass/cluster-${hash.digest('hex').slice(0, 12)}`;
  if (existsSync(kept)) return kept;
  const draft = `${kept}.${process.pid}`;
  try {
    const database = await openEmbedded(draft);
    const others = await database.query<{ oid: number }>(
      'select oid from pg_database where datname <> current_database()',
    );
    await database.close();
    // PostgreSQL's templates are two thirds of the files to copy, and nothing opens them.
    for (const { oid } of others)
      rmSync(join(draft, 'postgres', 'base', String(oid)), { recursive: true });
    renameSync(join(draft, 'postgres'), kept);
  } catch (error) {
    // Another worker may have finished first.
    if (!existsSync(kept)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return kept;
}

/**
 * Puts an embedded database without tables in a data folder, and gives the folder. Making one takes
 * ten times as long as opening it, so this copies one that is kept until its makers change.
 */
export async function withEmptyCluster(folder: string): Promise<string> {
  cpSync(await template(), join(folder, 'postgres'), { recursive: true });
  return folder;
}
