import {
  ArgumentTypes,
  CommandError,
  CommandManager,
  CommandRegistrationCallback,
  PermissionCheckEvent,
} from '@twillmc/game';
import { registerHostCommand } from '@twillmc/game/host';
import { asMod, collectProblems, twillError } from '@twillmc/test-support/test';
import { text } from '@twillmc/text';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { parse, refusal, TestServer } from './support.js';

const { bool, greedyString, integer, oneOf, optional, string, suggesting } = ArgumentTypes;
const server = new TestServer();

const add = (name, options = {}) =>
  asMod('demo', () =>
    CommandManager.register(name, {
      executes: (args, source) => source.sendFeedback(`${name} ${JSON.stringify(args)}`),
      ...options,
    }),
  );

async function run(line: string, source = server.console()) {
  const succeeded = await CommandManager.execute(source, line);
  expect(succeeded).toBe(!source.lines.some((answer) => answer.startsWith('! ')));
  return source.lines.join('\n');
}

describe('a line', () => {
  test('runs the command with the longest name that fits, in any letter case and spacing', async () => {
    add('home', { args: { name: string() } });
    add('home set', { args: { name: string() }, aliases: ['sethome'] });
    expect(await run('home Base')).toBe('home {"name":"Base"}');
    expect(await run(' /HOME   Set  Base ')).toBe('home set {"name":"Base"}');
    expect(await run('sethome Base')).toBe('home set {"name":"Base"}');
    expect(await run('home settle')).toBe('home {"name":"settle"}');
  });

  test('that fits no command is answered with the related ones that the source may run', async () => {
    add('home set', { args: { name: string(), shared: optional(bool()) } });
    add('home purge', { permissionLevel: 4 });
    expect(await run('home', server.console(0))).toBe('! Usage: /home set <name> [<shared>]');
    expect(await run('house set')).toBe('! Unknown command: /house set');
  });

  test('has each required argument, and none too many', async () => {
    add('pay', { args: { amount: integer(), note: optional(string()) } });
    expect(await run('pay 3')).toBe('pay {"amount":3}');
    expect(await run('pay')).toBe('! <amount> is missing. Usage: /pay <amount> [<note>]');
    expect(await run('pay 3 for you')).toBe('! "you" is one argument too many. Usage: /pay <amount> [<note>]');
  });

  test('has at most 32,767 characters', async () => {
    add('x', { args: { rest: greedyString() } });
    expect(await run('x '.padEnd(32_767, 'a'))).toMatch(/^x /);
    expect(await run('x '.padEnd(32_768, 'a'))).toBe('! A command has at most 32767 characters');
  });
});

describe('the reader', () => {
  const awkward = fc.string({ unit: fc.constantFrom(...'ab "\'\\[]{},=é') });
  const bracketed = { parse: (reader) => [reader.readBracketed(), reader.readRemaining()] };
  const quoted = (word, quote) => quote + word.replace(/["'\\]/g, '\\$&') + quote;

  test('returns any strings that were quoted, one after the other', async () => {
    const two = { parse: (reader) => [reader.readString(), reader.readString()] };
    await fc.assert(
      fc.asyncProperty(awkward, awkward, async (first, second) => {
        expect(await parse(two, `${quoted(first, '"')} ${quoted(second, "'")}`, server.console())).toEqual([
          first,
          second,
        ]);
      }),
    );
  });

  test('reads nested brackets whole, whatever their strings hold', async () => {
    const { nested } = fc.letrec<{ nested: string }>((tie) => ({
      nested: fc.oneof(
        { maxDepth: 3 },
        awkward.map((word) => quoted(word, '"')),
        fc.array(tie('nested'), { maxLength: 3 }).map((items) => `[${items.join(', ')}]`),
        tie('nested').map((value) => `{key: ${value}}`),
      ),
    }));
    await fc.assert(
      fc.asyncProperty(nested, async (part) => {
        expect(await parse(bracketed, `a${part} b c`, server.console())).toEqual([`a${part}`, 'b c']);
      }),
    );
  });

  test('says what is not closed', async () => {
    expect(await parse(string(), '"a b\\"', server.console())).toEqual(refusal('A quote is not closed'));
    expect(await parse(bracketed, 'a["]', server.console())).toEqual(refusal('A quote is not closed'));
    expect(await parse(bracketed, 'a[{b}', server.console())).toEqual(refusal('A bracket is not closed'));
  });

  test('takes each suggestion of oneOf back as its word', async () => {
    await fc.assert(
      fc.asyncProperty(awkward, async (word) => {
        const type = oneOf([word]);
        expect(await parse(type, type.suggest!(undefined)[0], server.console())).toBe(word);
      }),
    );
  });
});

describe('registering', () => {
  test.each([
    ['/home', {}, 'lower-case words'],
    ['Home', {}, 'lower-case words'],
    ['home', { aliases: 'h' }, 'aliases as a list'],
    ['home', { aliases: ['home'] }, 'a name twice'],
    ['home', { permission: 2 }, 'permissionLevel'],
    ['home', { permissionLevel: 5 }, 'from 0 to 4'],
    ['home', { executes: undefined }, '"executes"'],
    ['home', { args: { a: optional(bool()), b: bool() } }, 'after an optional one'],
  ])('refuses %s with %j', (name, options, reason) => {
    expect(() => add(name, options)).toThrow(twillError('INVALID_ARGUMENT', reason));
  });

  test('adds nothing if an alias is taken, and frees every name when disposed', async () => {
    const home = add('home', { aliases: ['h'] });
    expect(() => add('help', { aliases: ['h'] })).toThrow(
      twillError('DUPLICATE_ID', '/h is already registered by mod "demo"'),
    );
    expect(CommandManager.list(server.console()).map(({ name, aliasOf }) => [name, aliasOf])).toEqual([
      ['h', 'home'],
      ['home', undefined],
    ]);
    home.dispose();
    expect(CommandManager.list(server.console())).toEqual([]);
  });

  test("replaces a host's command of the same name, until the mod is gone", async () => {
    const own = new TestServer();
    registerHostCommand('seed', {
      requires: (source) => source.server === own,
      executes: (_, source) => source.sendFeedback('host'),
    });
    const seed = add('seed');
    expect(await run('seed', own.console())).toBe('seed {}');
    seed.dispose();
    expect(await run('seed', own.console())).toBe('host');
  });

  test('for one server lasts until it is reloaded', async () => {
    const own = new TestServer();
    let name = 'first';
    asMod('demo', () =>
      CommandRegistrationCallback.EVENT.register((dispatcher, asked) => {
        if (asked === own) dispatcher.register(name, { executes() {} });
      }),
    );
    const namesOn = (which) => CommandManager.list(which.console()).map((command) => command.name);
    expect([namesOn(own), namesOn(server)]).toEqual([['first'], []]);
    name = 'second';
    expect(namesOn(own)).toEqual(['first']);
    CommandManager.reload(own);
    expect(namesOn(own)).toEqual(['second']);
  });
});

describe('running', () => {
  test('needs the level, unless a provider has an answer', async () => {
    add('fly', { permission: 'demo.fly', permissionLevel: 2 });
    expect(await run('fly', server.console(2))).toBe('fly {}');
    expect(await run('fly', server.console(1))).toBe('! /fly needs permission level 2, or the permission demo.fly');
    asMod('ranks', () =>
      PermissionCheckEvent.EVENT.register(({ permissionLevel }) => (permissionLevel === 0 ? 'true' : 'false')),
    );
    expect(await run('fly', server.console(0))).toBe('fly {}');
    expect(await run('fly', server.console(4))).toBe('! /fly needs the permission demo.fly');
  });

  test('does not reveal a command whose `requires` fails', async () => {
    add('secret', { requires: () => false });
    expect(await run('secret')).toBe('! Unknown command: /secret');
    expect(CommandManager.suggest(server.console(), 's')).toEqual([]);
  });

  test('shows a CommandError, and reports any other error without showing it', async () => {
    const problems = collectProblems();
    add('refuse', { executes: () => Promise.reject(new CommandError(text`<red>No funds`)) });
    add('crash', { executes: () => Promise.reject(new Error('password')) });
    expect([await run('refuse'), problems.length]).toEqual(['! No funds', 0]);
    expect(await run('crash')).toBe("! /crash failed. The server's log says why");
    expect(problems).toMatchObject([{ mod: 'demo', message: expect.stringContaining('password') }]);
  });
});

describe('suggestions', () => {
  test('complete names and then each argument, for what the source may run', () => {
    add('home set', { args: { name: oneOf(['Base', 'Big Farm']), shared: bool() } });
    add('home purge', { permissionLevel: 4 });
    const suggest = (line) => CommandManager.suggest(server.console(0), line);
    expect(['ho', 'home ', 'home set b', "home set 'Bi", 'home set "Big F', 'home set Base t'].map(suggest)).toEqual([
      ['home'],
      ['set'],
      ['"Big Farm"', 'Base'],
      ["'Big Farm'"],
      ['Farm"'],
      ['true'],
    ]);
  });

  test('of a mod get the earlier arguments, and are cut to 1,000', async () => {
    const numbered = async (_source, _typed, { count }) => Array.from({ length: count }, (_, i) => `n${i}`);
    add('pick', { args: { count: integer(), name: suggesting(string(), numbered) } });
    expect(await CommandManager.listSuggestions(server.console(), 'pick 2 ')).toEqual(['n0', 'n1']);
    expect(await CommandManager.listSuggestions(server.console(), 'pick 1001 ')).toHaveLength(1000);
    expect(CommandManager.suggest(server.console(), 'pick 2 ')).toEqual([]);
  });

  test('that never come are given up after five seconds', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    add('warp', { args: { name: suggesting(string(), () => new Promise(() => {})) } });
    add('warp list');
    const done = vi.fn();
    void CommandManager.listSuggestions(server.console(), 'warp ').then(done);
    await vi.advanceTimersByTimeAsync(4999);
    expect(done).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(1);
    expect(done).toHaveBeenCalledWith(['list']);
  });
});
