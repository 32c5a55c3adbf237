import { spawnSync } from 'node:child_process';
import { ROOT } from '../workspace.js';

/** Where the repository is on GitHub, and the commit that is being released. */
export interface Repository {
  /** Such as `https://github.com/owner/name`. */
  readonly url: string;
  readonly commit: string;
}

// Other forges lay their addresses out differently. Whatever precedes the host may be a token, and is left behind.
const GITHUB_REMOTE = /^(?:[a-z+]+:\/\/)?(?:[^@/]+@)?github\.com(?::\d+)?[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/i;

function git(folder: string, ...args: string[]): string {
  const { status, stdout } = spawnSync('git', args, { cwd: folder, encoding: 'utf8' });
  return status === 0 ? stdout.trim() : '';
}

/** The repository that GitHub Actions names, or else the remote `origin`. Returns `undefined` if it has no address. */
export function findRepository(folder: string = ROOT, env: NodeJS.ProcessEnv = process.env): Repository | undefined {
  const commit = git(folder, 'rev-parse', 'HEAD') || 'HEAD';
  if (env.GITHUB_REPOSITORY) {
    return { url: `${env.GITHUB_SERVER_URL || 'https://github.com'}/${env.GITHUB_REPOSITORY}`, commit };
  }
  const name = GITHUB_REMOTE.exec(git(folder, 'remote', 'get-url', 'origin'))?.[1];
  return name === undefined ? undefined : { url: `https://github.com/${name}`, commit };
}

/** The fields of a package.json that lead to a package's sources. */
export function addressFields({ url }: Repository, folder: string): { repository: object; homepage: string } {
  const directory = `packages/${folder}`;
  return {
    repository: { type: 'git', url: `git+${url}.git`, directory },
    homepage: `${url}/tree/HEAD/${directory}#readme`,
  };
}
