import { guard } from '@twillmc/core';
import { PackFileError } from '@twillmc/resources';

/**
 * Guards a mod's callback that reads a file. A `PackFileError` is the file's fault, and is thrown on. Anything else is
 * the mod's: it is reported, and gives `undefined`.
 */
export function guardReader<Args extends unknown[], Result>(
  read: (...args: Args) => Result,
  role: string,
): (...args: Args) => Result | undefined {
  const guarded = guard(
    (...args: Args): Result | PackFileError => {
      try {
        return read(...args);
      } catch (error) {
        if (error instanceof PackFileError) return error;
        throw error;
      }
    },
    { role, code: 'MODEL_FAILED' },
  );
  return (...args) => {
    const result = guarded(...args);
    if (result instanceof PackFileError) throw result;
    return result;
  };
}
