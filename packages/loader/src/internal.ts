// What the `twill` command and the playground need to swap a mod's code. It is no public API.
export {
  type CodeSwap,
  ModSwapper,
  type SwapLifecycle,
  type SwapOutcome,
} from './swap/mod-swapper.js';
export { type RetiredStatement, TOP_LEVEL_KEY, topLevel } from './swap/top-level.js';
