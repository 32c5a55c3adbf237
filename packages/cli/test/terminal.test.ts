import { text } from '@twillmc/text';
import { expect, test, vi } from 'vitest';
import { print, printError } from '../src/terminal.js';

function printed(name, colorDepth, run) {
  const write = vi.fn();
  const stream = { isTTY: colorDepth !== undefined, getColorDepth: () => colorDepth, write };
  const spy = vi.spyOn(process, name, 'get').mockReturnValue(stream);
  try {
    run();
  } finally {
    spy.mockRestore();
  }
  return write.mock.calls.join('');
}

test.each([
  [24, '\x1b[91;1ma\x1b[0m\x1b[38;2;255;160;0m\uFFFD[2J\uFFFD\x1b[0m\n'],
  [4, '\x1b[91;1ma\x1b[0m\x1b[33m\uFFFD[2J\uFFFD\x1b[0m\n'],
  [1, 'a\uFFFD[2J\uFFFD\n'],
  [undefined, 'a\uFFFD[2J\uFFFD\n'],
])('only styles reach a terminal with %s bits of colour', (colorDepth, expected) => {
  expect(printed('stdout', colorDepth, () => print(text`<red><b>a</red><#ffa000>${'\x1b[2J\x9b'}`))).toBe(expected);
});

test('a password in several styles is still hidden', () => {
  expect(printed('stderr', 24, () => printError(text`password=<red>secret`))).toBe('password=***\n');
});
