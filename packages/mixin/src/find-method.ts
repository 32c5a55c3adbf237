import { TwillError } from '@twillmc/core';
import type { Method } from './calling.js';

const MOST_NAMES = 12;

function* prototypeChain(target: object): Generator<object> {
  for (let link: object | null = target; link; link = Object.getPrototypeOf(link)) yield link;
}

/** Reads descriptors only, because a getter on a prototype may throw. */
function methodNames(target: object): string[] {
  const names = [...prototypeChain(target)]
    .filter((link) => link !== Object.prototype && link !== Function.prototype)
    .flatMap((link) => Object.entries(Object.getOwnPropertyDescriptors(link)))
    .filter(([name, { value }]) => typeof value === 'function' && name !== 'constructor')
    .map(([name]) => name);
  return [...new Set(names)];
}

function missingMethodHint(target: object, key: PropertyKey): string {
  const start = String(key).slice(0, 3).toLowerCase();
  const isAlike = (name: string): number => Number(name.toLowerCase().startsWith(start));
  const names = methodNames(target).sort((a, b) => isAlike(b) - isAlike(a));
  const list = `${names.slice(0, MOST_NAMES).join(', ')}${names.length > MOST_NAMES ? ', …' : ''}`;
  const fields = Object.hasOwn(target, 'constructor')
    ? '. A function that the constructor assigns can be patched on an instance only'
    : '';
  return `${names.length > 0 ? `. It has ${list}` : ''}${fields}`;
}

/** The method that `target` has or inherits. Throws if there is none that can be patched. */
export function findMethod(target: object, key: PropertyKey, label: string): Method {
  const holder = [...prototypeChain(target)].find((link) => Object.hasOwn(link, key));
  const descriptor = holder && Object.getOwnPropertyDescriptor(holder, key);
  const refuse = (code: string, reason: string): never => {
    throw new TwillError(code, `Cannot patch ${label}: ${reason}`);
  };
  if (!descriptor) return refuse('MISSING_TARGET', `there is no such method${missingMethodHint(target, key)}`);
  if (!('value' in descriptor)) return refuse('UNPATCHABLE_TARGET', 'it is a getter or setter, not a method');
  const { value } = descriptor;
  if (typeof value !== 'function') {
    const held = value == null ? value : `a value of type ${typeof value}`;
    return refuse('MISSING_TARGET', `it holds ${held}, not a method`);
  }
  if (key === 'constructor' || Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false) {
    return refuse('UNPATCHABLE_TARGET', 'it is a constructor, not a method');
  }
  return value;
}
