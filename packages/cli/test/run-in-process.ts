import { runCli } from '@twillmc/cli';
import { vi } from 'vitest';

/** Runs the command in this process, and gives its exit code and all that it printed. */
export async function run(...args: string[]): Promise<{ code: number; output: string }> {
  let output = '';
  const spies = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockImplementation((text) => {
      output += text;
      return true;
    }),
  );
  const code = await runCli(args);
  for (const spy of spies) spy.mockRestore();
  return { code, output };
}
