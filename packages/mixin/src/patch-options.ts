import { guard, TwillError } from '@twillmc/core';
import { ModLoader, type VersionRange } from '@twillmc/loader';
import type { InjectionPoint } from './layers.js';

/** What a plugin is told about a patch. */
export interface PatchInfo {
  /** The class or object that was given to `Mixin`. */
  readonly target: object;
  readonly method: PropertyKey;
  readonly at: InjectionPoint;
  readonly priority: number;
  /** The mod that is making the patch. */
  readonly mod: string | undefined;
}

/** Decides which patches apply, like Mixin's `IMixinConfigPlugin`. A plugin that throws is reported. */
export interface MixinPlugin {
  /** Asked once, when a patch is made. It applies only if every plugin answers `true`. */
  shouldApply?(patch: PatchInfo): boolean;
  /** Told once the patch is in place. */
  postApply?(patch: PatchInfo): void;
}

/** Options of one patch, or of all the patches of a `Mixin`. The conditions and plugins of both apply. */
export interface PatchOptions {
  /** Injectors run by rising priority, and the wrapper with the highest is outermost. Default: 1000. */
  readonly priority?: number;
  /** Applies only if all these mods, or `minecraft`, are loaded in these versions. */
  readonly ifLoaded?: Readonly<Record<string, VersionRange>>;
  /** Applies only if none of these is. */
  readonly unlessLoaded?: Readonly<Record<string, VersionRange>>;
  readonly plugins?: readonly MixinPlugin[];
}

/** The priority of a patch that states none, as in Mixin. */
export const DEFAULT_PRIORITY = 1000;

const isRecord = (value: unknown): value is object => typeof value === 'object' && !!value && !Array.isArray(value);
const isPlugin = (value: MixinPlugin | undefined): boolean =>
  typeof (value?.shouldApply ?? value?.postApply) === 'function';
const RANGES = 'an object such as { "other-mod": "^1.0.0" }';
const RULES: Readonly<Record<string, readonly [isValid: (value: unknown) => boolean, expected: string]>> = {
  priority: [Number.isFinite, 'a finite number'],
  ifLoaded: [isRecord, RANGES],
  unlessLoaded: [isRecord, RANGES],
  plugins: [(list) => Array.isArray(list) && list.every(isPlugin), 'a list of objects with shouldApply or postApply'],
};

/** Throws on a wrong option. A misspelt condition would otherwise let its patch apply everywhere. */
export function checkOptions(options: PatchOptions): void {
  if (!isRecord(options)) throw new TwillError('INVALID_ARGUMENT', 'The options of a patch must be an object');
  for (const [name, value] of Object.entries(options)) {
    const rule = Object.hasOwn(RULES, name) ? RULES[name] : undefined;
    if (!rule) {
      throw new TwillError('INVALID_ARGUMENT', `A patch has no option "${name}". Use ${Object.keys(RULES).join(', ')}`);
    }
    const [isValid, expected] = rule;
    if (value != null && !isValid(value)) throw new TwillError('INVALID_ARGUMENT', `${name} must be ${expected}`);
  }
}

/** Whether the loaded mods are as `options` ask. Every range is read, so that a wrong one always throws. */
export function conditionsHold({ ifLoaded, unlessLoaded }: PatchOptions): boolean {
  const loaded = (mods: PatchOptions['ifLoaded']): boolean[] =>
    Object.entries(mods ?? {}).map(([id, range]) => ModLoader.isModLoaded(id, range));
  const wanted = loaded(ifLoaded);
  const unwanted = loaded(unlessLoaded);
  return !wanted.includes(false) && !unwanted.includes(true);
}

/** Whether `plugin` lets a patch apply. One that fails does not. */
export function pluginAllows(plugin: MixinPlugin, patch: PatchInfo, label: string): boolean {
  const ask = (): boolean => {
    const answer: unknown = plugin.shouldApply ? plugin.shouldApply(patch) : true;
    if (typeof answer === 'boolean') return answer;
    throw new TwillError('INVALID_ARGUMENT', `shouldApply must return true or false, not ${String(answer)}`);
  };
  return guard(ask, { role: `A mixin plugin for ${label}`, code: 'PLUGIN_FAILED', fallback: false })();
}

/** Tells `plugin` that a patch is in place. */
export function notifyPlugin(plugin: MixinPlugin, patch: PatchInfo, label: string): void {
  guard(() => plugin.postApply?.(patch), { role: `A mixin plugin for ${label}`, code: 'PLUGIN_FAILED' })();
}
