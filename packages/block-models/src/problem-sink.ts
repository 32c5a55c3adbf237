import type { Problem } from '@twillmc/core';

/** Where loading sends what is wrong. */
export type ProblemSink = (problem: Problem) => void;
