import { existsSync } from 'node:fs';
import { TwillError } from '@twillmc/core';
import { writeFileAtomic } from '@twillmc/core/node';
import { print, printError } from '../terminal.js';
import { typedPath } from '../typed-path.js';
import type { Address } from './address.js';
import { startingFile } from './starting-file.js';
import { summarize } from './summary.js';
import { type VisitPlan, visit } from './visit.js';

/** The options of `twill probe`. */
export interface ProbeOptions extends VisitPlan {
  readonly json?: boolean;
  readonly write?: string;
}

/** Runs `twill probe`. What it has learned is printed even if the server turns it away, which then is an error. */
export async function runProbe(address: Address, options: ProbeOptions): Promise<void> {
  const file = options.write === undefined ? undefined : typedPath(options.write);
  if (file && existsSync(file))
    throw new TwillError('FILE_EXISTS', `${file} exists. Name another file, so that your changes to it are kept`);
  const findings = await visit(address, options);
  print(options.json ? JSON.stringify(findings, null, 2) : summarize(findings));
  if (findings.turnedAway !== null) throw new TwillError('DISCONNECTED', findings.turnedAway);
  if (!file) return;
  await writeFileAtomic(file, startingFile(findings));
  printError(`Wrote ${file}`);
}
