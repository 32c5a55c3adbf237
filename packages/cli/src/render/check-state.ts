import { Direction, type Problem, TwillError } from '@twillmc/core';
import { didYouMean } from '@twillmc/core/text';
import type { BlockState } from '@twillmc/game';
import type { ResourceManager } from '@twillmc/resources';
import { readTestedValues } from './tested-values.js';

const BOOLEAN = ['false', 'true'];
const upTo = (max: number): string[] => Array.from({ length: max + 1 }, (_, value) => `${value}`);
const each = (names: string, values: readonly string[]): [string, readonly string[]][] =>
  names.split(' ').map((name) => [name, values]);

/** Properties that some of the game's blocks have and their files do not test. With no values, any is taken. */
const UNTESTED = new Map([
  ...each('waterlogged powered persistent occupied triggered enabled attached disarmed unstable has_record', BOOLEAN),
  ...each('has_book signal_fire drag shrieking cracked natural lit', BOOLEAN),
  ...each('level power rotation', upTo(15)),
  ...each('age note distance stage', upTo(25)),
  ...each('instrument copper_golem_pose', []),
  ['facing', Direction.VALUES],
  ['type', ['single', 'left', 'right', 'normal', 'sticky']],
  ['part', ['head', 'foot']],
]);

/** The values that a multipart file tests, and those of their kind that may add no part. */
function withPartless(tested: readonly string[]): readonly string[] {
  if (tested.every((value) => BOOLEAN.includes(value))) return BOOLEAN;
  if (tested.every((value) => /^\d+$/.test(value))) return [...new Set([...upTo(15), ...tested])];
  return [...new Set([...tested, 'none'])];
}

/**
 * Reports the typos in a typed state. A pack does not list all of a block's properties, so an unknown one is a warning.
 *
 * @throws `INVALID_ARGUMENT` for a value that no variant has.
 */
export function checkState(state: BlockState, manager: ResourceManager, onProblem: (problem: Problem) => void): void {
  const files = readTestedValues(manager, state.block);
  if (!files) return;
  const warn = (message: string): void => onProblem({ code: 'INVALID_BLOCK_STATE', message });
  for (const [name, value] of Object.entries(state.properties)) {
    const tested = files.byProperty.get(name);
    const known = tested ?? UNTESTED.get(name);
    if (!known) {
      const names = [...files.byProperty.keys()];
      const hint = didYouMean(name, [...names, ...UNTESTED.keys()]) || `. They test ${names.join(', ') || 'none'}`;
      warn(`The files of ${state.block} know no property "${name}"${hint}`);
      continue;
    }
    const values = tested && !files.isComplete ? withPartless([...tested]) : [...known];
    if (values.length === 0 || values.includes(value)) continue;
    const message = `${state.block} has no known ${name} "${value}", only ${values.join(', ')}${didYouMean(value, values)}`;
    if (tested && files.isComplete) throw new TwillError('INVALID_ARGUMENT', message);
    warn(message);
  }
}
