import { TwillError } from '@twillmc/core';
import { didYouMean } from '@twillmc/core/text';
import type { TestServerOptions } from './test-server.js';

const OPTIONS: Readonly<Record<keyof TestServerOptions, true>> = {
  mods: true,
  config: true,
  host: true,
  expectProblems: true,
  minecraftVersion: true,
  dir: true,
  store: true,
  playerStore: true,
  share: true,
  files: true,
  terrain: true,
  viewDistance: true,
  permissionLevel: true,
  limits: true,
  levelName: true,
  gameJar: true,
  gameMode: true,
  difficulty: true,
  gameRules: true,
  forceGameMode: true,
  spawnProtectionRadius: true,
  playerIdleSeconds: true,
  pauseWhenEmptySeconds: true,
  autosave: true,
  entityBroadcastRange: true,
};

/** Throws for an option that a test server does not have. Tests are seldom type-checked, and would pass without it. */
export function checkOptions(options: TestServerOptions): void {
  const unknown = Object.keys(options).find((name) => !Object.hasOwn(OPTIONS, name));
  if (unknown === undefined) return;
  const message = `A test server has no option "${unknown}"${didYouMean(unknown, Object.keys(OPTIONS))}`;
  throw new TwillError('INVALID_ARGUMENT', message);
}
