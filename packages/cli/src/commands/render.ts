import type { Command } from 'commander';

/** Adds `twill render`. */
export function addRenderCommand(_program: Command): void {}
