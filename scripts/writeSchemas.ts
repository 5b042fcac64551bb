import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { jsonSchemas } from '../src/compile/schemas/jsonSchemas.ts';
import { home } from '../src/node/home.ts';

const folder = join(home, 'schemas');
const schemas = jsonSchemas();
await rm(folder, { recursive: true, force: true });
await mkdir(folder);
for (const [name, schema] of schemas) {
  await writeFile(join(folder, name), `${JSON.stringify(schema, null, 2)}\n`);
}
