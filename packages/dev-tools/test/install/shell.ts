import { exec } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ROOT, writeWithFolders } from '../../src/workspace.js';

// What pnpm and vitest set would lead back to the checkout. Settings for reaching the registry stay.
const OF_THIS_RUN =
  /^(npm_(?!config_(registry|cache|userconfig|\w*proxy|ca$|cafile))|pnpm_|vitest|init_cwd|node_(path|env)$)/i;

/** The environment of a user's shell. A variable that is `undefined` is not passed on. */
export const USER_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).map(([key, value]) => [key, OF_THIS_RUN.test(key) ? undefined : value]),
  ),
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((folder) => !folder.startsWith(ROOT))
    .join(delimiter),
  NO_COLOR: '1',
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
  // npx must find a command in the project, and never fetch one.
  npm_config_yes: 'false',
} as Record<string, string>;

/** Runs a command line in a folder, and gives its output. Rejects with that output if it fails. */
export function shell(cwd: string, line: string, input = ''): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = exec(line, { cwd, env: USER_ENV, maxBuffer: 1 << 26 }, (error, stdout, stderr) =>
      error ? reject(new Error(`"${line}" failed:\n${stdout}${stderr}`)) : resolve(stdout + stderr),
    );
    child.stdin!.on('error', () => {}).end(input);
  });
}

/** Writes files below a folder. */
export function writeFiles(folder: string, files: Record<string, string>): void {
  for (const [path, text] of Object.entries(files)) writeWithFolders(join(folder, path), text);
}

/** A new npm project without dependencies, below `parent`. */
export function emptyProject(parent: string): string {
  const folder = mkdtempSync(join(parent, 'project-'));
  writeFiles(folder, { 'package.json': '{ "name": "project", "private": true }\n' });
  return folder;
}

/** Where each of Twill's packages in a project came from, by its folder. */
export function twillOrigins(project: string): Record<string, string> {
  const { packages } = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8'));
  return Object.fromEntries(
    Object.keys(packages)
      .filter((path) => /@twillmc\/[^/]+$/.test(path))
      .map((path) => [path, packages[path].resolved]),
  );
}

/** Commits what is staged, whatever the user's settings of git. */
export const COMMIT = 'git -c user.name=Test -c user.email=test@example.com -c commit.gpgsign=false commit -qm Copy';

/** A repository whose one commit holds the checkout as it is now, committed or not. */
export async function copyRepository(parent: string): Promise<string> {
  const copy = mkdtempSync(join(parent, 'repository-'));
  const files = (await shell(ROOT, 'git ls-files -z --cached --others --exclude-standard')).split('\0');
  for (const file of files) if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(copy, file));
  await shell(copy, `git init -qb main && git add -A && ${COMMIT}`);
  return copy;
}
