import { type Command, InvalidArgumentError } from 'commander';
import { SERVICES } from './services.js';

/** Reads a port from the command line. */
function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('A port is a whole number from 0 to 65535.');
}

/** Reads an address to listen on. */
export function parseHost(text: string): string {
  const host = text.replace(/^\[(.*)\]$/, '$1');
  // Node would take an empty one to mean every interface.
  if (/^([\w.-]+|[\da-f.]*:[\da-f.]*:[\da-f:.]*)$/i.test(host)) return host;
  throw new InvalidArgumentError('Give an address or a name without a port, such as 127.0.0.1.');
}

/** Reads a folder from the command line. */
export function parseFolder(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('Name a folder.');
  return text;
}

/** Gives a command its `[mods...]` argument and `--dir`. */
export function addProjectArguments(command: Command): Command {
  return command
    .argument(
      '[mods...]',
      "mods' folders, folders of mods or installed packages (default: this folder, or the examples)",
    )
    .option('--dir <folder>', 'the folder for the world and the settings (default: "run")', parseFolder);
}

/** Gives a command `--pack`, which can be repeated. */
export function addPackOption(command: Command, purpose: string): Command {
  const description = `${purpose}: a folder, a zip or your client jar; repeat it for more, lowest first`;
  return command.option('--pack <path>', description, (path: string, earlier: string[] = []) => [...earlier, path]);
}

/** Gives a command that runs a server its mods and folder, its address and the options of the services. */
export function addServerOptions(command: Command, defaultPort: number): Command {
  addProjectArguments(command)
    .option('-p, --port <number>', 'the port to listen on; 0 picks a free one', parsePort, defaultPort)
    .option('--host <address>', 'the address to listen on', parseHost, '127.0.0.1');
  for (const service of SERVICES) service.addOptions?.(command);
  return command;
}
