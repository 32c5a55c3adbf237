import { type Command, Option } from 'commander';
import type { RpcOptions } from '../management/run-rpc.js';

const EXAMPLES = `
Examples:
  twill rpc players
  twill rpc players/kick '[{"player": {"name": "Alex"}}]'`;

/** Adds `twill rpc`. */
export function addRpcCommand(program: Command): void {
  program
    .command('rpc')
    .description("call a method of a server's management protocol")
    .argument('[method]', 'such as server/status or my_mod:echo')
    .argument('[json]', "the method's parameter")
    .option('--list', 'show the methods and notifications')
    .addOption(new Option('--dir <folder>', 'the folder that the server runs in (default: "run")').conflicts('url'))
    .option('--url <address>', 'another server, whose secret is in TWILL_MANAGEMENT_SECRET')
    .option('--ca <file>', 'with --url, a PEM certificate to trust')
    .option('--plain-text', 'with --url, allow ws:// to another machine')
    .addHelpText('after', EXAMPLES)
    .action(async (method: string | undefined, json: string | undefined, options: RpcOptions) => {
      const { runRpc } = await import('../management/run-rpc.js');
      await runRpc(method, json, options);
    });
}
