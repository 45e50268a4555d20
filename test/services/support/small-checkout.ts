import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cp, mkdir, symlink, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { packageFile } from '../../../src/package-files.js';
import { scratchFolder } from './scratch.js';

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

export interface SmallCheckout {
  path(file: string): string;
  write(file: string, content: string): Promise<void>;
  node(args: string[], env?: NodeJS.ProcessEnv): Promise<Outcome>;
}

/** The real scripts and tools around a few lines of source, so that a test may edit and break them. */
export async function smallCheckout(files: Record<string, string>): Promise<SmallCheckout> {
  const root = await scratchFolder();
  const path = (file: string): string => join(root, file);

  async function write(file: string, content: string): Promise<void> {
    await mkdir(dirname(path(file)), { recursive: true });
    await writeFile(path(file), content);
  }

  async function node(args: string[], env = process.env): Promise<Outcome> {
    const child = spawn(process.execPath, args, { cwd: root, env });
    const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]);
    return { status: child.exitCode, stdout, stderr };
  }

  for (const name of ['scripts', 'tsconfig.json'])
    await cp(packageFile(name), path(name), { recursive: true });
  await symlink(packageFile('node_modules'), path('node_modules'));
  await write('package.json', '{ "type": "module" }');
  // It asks for no package, so nothing is installed into the borrowed node_modules.
  await write('package-lock.json', '{ "packages": {} }');
  for (const [file, content] of Object.entries(files)) await write(file, content);

  return { path, write, node };
}
