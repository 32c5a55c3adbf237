import { Identifier, messageOf, TwillError } from '@twillmc/core';
import { type Command, InvalidArgumentError } from 'commander';
import { missingHostMessage } from '../missing-packages.js';
import { type Address, parseAddress } from '../probe/address.js';
import type { ProbeOptions } from '../probe/run-probe.js';

const PACKAGES = /^Cannot find (?:package|module) '(@twillmc\/host-protocol|minecraft-protocol|minecraft-data)'/;

const EXAMPLES = `
It joins in offline mode, and connects to nothing but the address: it follows no SRV record.

Examples:
  twill probe 127.0.0.1:25565
  twill probe 127.0.0.1 --write server.ts`;

function parseSeconds(text: string): number {
  if (/^\d{1,3}(\.\d+)?$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a number of seconds below 1000.');
}

function parseUsername(text: string): string {
  if (/^\w{1,16}$/.test(text)) return text;
  throw new InvalidArgumentError('A name has 1 to 16 letters, digits or underscores.');
}

function addIdentifier(text: string, earlier: readonly Identifier[] = []): Identifier[] {
  if (Identifier.isValid(text)) return [...earlier, text];
  throw new InvalidArgumentError('Give an id such as magic:mana.');
}

function explainMissing(cause: unknown): never {
  if (!PACKAGES.test(messageOf(cause))) throw cause;
  const message = missingHostMessage('probe', 'host-mineflayer');
  throw new TwillError('MISSING_PACKAGE', message, { cause });
}

/** Adds `twill probe`. */
export function addProbeCommand(program: Command): void {
  program
    .command('probe')
    .description('join a server once, and show what its mods mean for a bot')
    .argument('<address>', 'a host, with a port unless it is 25565', parseAddress)
    .option('--json', 'print all of it as JSON')
    .option('--write <file>', 'write a TypeScript file with definitions to start from')
    .option('--username <name>', 'the name to join with', parseUsername, 'TwillProbe')
    .option('--minecraft <version>', "the version to join with (default: the server's)")
    .option('--wait <seconds>', 'how long to listen after joining', parseSeconds, 3)
    .option('--timeout <seconds>', 'how long joining may take', parseSeconds, 30)
    .option('--attachment <id>', 'ask for an attachment type; can be repeated', addIdentifier)
    .addHelpText('after', EXAMPLES)
    .action(async (address: Address, options: ProbeOptions) => {
      await import('../probe/run-probe.js').then(({ runProbe }) => runProbe(address, options)).catch(explainMissing);
    });
}
