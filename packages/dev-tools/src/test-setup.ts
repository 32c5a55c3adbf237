import fc from 'fast-check';

// A fixed seed makes a failure repeatable. Set TWILL_SEED to explore others.
fc.configureGlobal({ seed: Number(process.env.TWILL_SEED ?? 1) });
