import type { Fields } from '../client-internals.js';

function holdsModValue(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return false;
  const { modded, incomplete } = value as Fields;
  return modded === true || incomplete === true || Object.values(value).some(holdsModValue);
}

function withoutModValues(stack: unknown): unknown {
  const { components, removeComponents } = (stack ?? {}) as Record<string, unknown[] | undefined>;
  if (!components || !removeComponents) return stack;
  const added = components.filter((component) => !holdsModValue(component));
  const removed = removeComponents.filter((component) => !holdsModValue(component));
  const counts = { addedComponentCount: added.length, removedComponentCount: removed.length };
  return { ...(stack as Fields), ...counts, components: added, removeComponents: removed };
}

/**
 * An outgoing packet without mods' components in its stacks. The library would write each as its id alone, which the
 * server cannot decode. A click's stacks only say what the client expects, and the server corrects those that differ.
 */
export function withWritableStacks(name: string, fields: Fields): Fields {
  if (name === 'set_creative_slot') return { ...fields, item: withoutModValues(fields.item) };
  if (name !== 'window_click') return fields;
  const changed = fields.changedSlots as Fields[] | undefined;
  return {
    ...fields,
    changedSlots: changed?.map((slot) => ({ ...slot, item: withoutModValues(slot.item) })),
    cursorItem: withoutModValues(fields.cursorItem),
  };
}
