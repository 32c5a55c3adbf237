import fc from 'fast-check';
import { vi } from 'vitest';

// Test files share a process, so that Node loads the game's libraries once. Each still gets Twill's modules afresh, with
// empty registries, and that copy of `core` is not a second one.
vi.resetModules();
Reflect.deleteProperty(globalThis, Symbol.for('@twillmc/core'));

// A fixed seed makes a failure repeatable. Set TWILL_SEED to explore others.
fc.configureGlobal({ seed: Number(process.env.TWILL_SEED ?? 1) });
