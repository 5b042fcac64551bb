import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { home } from '../src/node/home.ts';
import type { Benchmark, Figure } from './benchmark.ts';

/** The responses service against a bare resolver, on a throwaway PostgreSQL. */
export const run: Benchmark = async () => {
  const measure = [process.execPath, '--import', 'tsx', 'bench/service/measure.ts'];
  try {
    const args = ['.ci/postgres', '--no-install', ...measure];
    const { stdout } = await promisify(execFile)('bash', args, { cwd: home });
    return JSON.parse(stdout) as Figure[];
  } catch (error) {
    const { stderr, message } = error as Error & { stderr?: string };
    const target = { text: 'runs', isMet: false };
    return [{ what: 'not measured', figure: stderr?.trim() || message, target }];
  }
};
