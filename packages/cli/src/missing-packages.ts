import { fileURLToPath } from 'node:url';
import { checkoutFolder } from './own-place.js';

/** The project that holds the command, and so the packages that it can load. `file` is one of the command's. */
export function commandProject(file: string = fileURLToPath(import.meta.url)): string {
  return /^(.*?)[\\/]node_modules[\\/]/.exec(file)?.[1] ?? checkoutFolder() ?? file;
}

/** What to tell someone whose `twill <command>` lacks the packages of `host`. */
export function missingHostMessage(command: string, host: string, project: string = commandProject()): string {
  return [
    `twill ${command} needs packages that are not installed in ${project}, which holds this command.`,
    `Run there: npx twill add ${host}`,
    'If another project has them, give it its own command, and run that one: npx twill add cli --to <project>',
  ].join('\n');
}
