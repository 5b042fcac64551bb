import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { promisify } from 'node:util';

/** The package as an author gets it. */
export interface Installation {
  tarball: string;
  /** A project that has installed only the tarball. Tests share it, so each takes a subfolder. */
  project: string;
}

/** `npm test` exports settings that would point a nested npm back at the checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|package_)/.test(name)),
);
export const npm = (cwd: string, ...args: string[]) =>
  promisify(execFile)('npm', args, { cwd, env, shell: process.platform === 'win32' });

async function packAndInstall(folder: string): Promise<Installation> {
  const { stdout } = await npm('.', 'pack', '--silent', '--pack-destination', folder);
  const tarball = join(folder, stdout.trim().split('\n').at(-1));
  const project = join(folder, 'project');
  mkdirSync(project);
  await npm(project, 'init', '--yes');
  await npm(project, 'install', tarball, '--prefer-offline', '--no-audit', '--no-fund');
  return { tarball, project };
}

function claim(folder: string): boolean {
  try {
    mkdirSync(folder);
    return true;
  } catch (error) {
    if (error.code === 'EEXIST') return false;
    throw error;
  }
}

/** Packs and installs once in a test run. Workers are processes: the first does it, the rest wait. */
export async function installedPackage(): Promise<Installation> {
  const folder = join(process.env.OATHGLASS_BUILDS, 'package');
  const record = join(folder, 'outcome.json');
  if (claim(folder)) {
    const outcome = await packAndInstall(folder).catch((error) => ({
      failure: `${error.message}\n${error.stdout ?? ''}`,
    }));
    writeFileSync(`${record}.part`, JSON.stringify(outcome));
    renameSync(`${record}.part`, record);
  }
  while (!existsSync(record)) await pause(100);
  const { failure, ...installation } = JSON.parse(readFileSync(record, 'utf8'));
  if (failure) throw new Error(failure);
  return installation;
}

/** Runs the installed command in the shared project, and rejects unless it exits with 0. */
export async function oathglass(...args: string[]): Promise<{ stdout: string; stderr: string }> {
  const { project } = await installedPackage();
  return npm(project, 'exec', '--no', '--', 'oathglass', ...args);
}
