import { AttachmentRegistry, AttachmentTarget, type AttachmentType } from '@twillmc/attachments';
import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { messageOf, report, Scope } from '@twillmc/core';
import type { ServerPlayerEntity } from '@twillmc/game';
import { custom } from 'zod/mini';
import type { Variable } from './variable.js';

// Each value is saved under its variable's name and type, so that a change of type leaves the old value where it is.

let type: AttachmentType<NbtCompound> | undefined;

/** The attachment that holds a player's values. It is registered at first use. */
export function valuesAttachment(): AttachmentType<NbtCompound> {
  type ??= Scope.detached(() =>
    AttachmentRegistry.builder<NbtCompound>()
      .persistent(custom<NbtCompound>(Nbt.isCompound))
      .copyOnDeath()
      .buildAndRegister('twill:player_data'),
  );
  return type;
}

function keyOf({ name, signature }: Variable): string {
  return `${name} ${signature}`;
}

function allOf(player: ServerPlayerEntity): NbtCompound {
  return AttachmentTarget.of(player).getAttached(valuesAttachment()) ?? Nbt.compound({});
}

/** Throws if the variable cannot hold what is saved. */
function readEntry(variable: Variable, entry: NbtElement): unknown {
  if (entry.type !== 'compound') throw new Error('It is not a compound');
  return variable.read(Nbt.get(entry, 'value'));
}

const reported = new WeakSet<Variable>();

/** A player's value. If they have none that the variable can hold, its default. */
export function readValue(player: ServerPlayerEntity, variable: Variable): unknown {
  const entry = Nbt.get(allOf(player), keyOf(variable));
  try {
    if (entry) return readEntry(variable, entry);
  } catch (error) {
    const message = `The saved "${variable.name}" of ${player.name} does not fit its schema. It is kept, and the default is used`;
    if (!reported.has(variable))
      report({ code: 'UNREADABLE_VARIABLE', id: variable.name, message: `${message}. ${messageOf(error)}` });
    reported.add(variable);
  }
  return variable.read(variable.defaultTag);
}

/** Whether anything is saved for a variable. */
export function hasValue(player: ServerPlayerEntity, variable: Variable): boolean {
  return Nbt.get(allOf(player), keyOf(variable)) !== undefined;
}

/** Saves a value. One that the variable could not read is moved aside, not lost. */
export function writeValue(player: ServerPlayerEntity, variable: Variable, tag: NbtElement | undefined): void {
  const all = allOf(player);
  const key = keyOf(variable);
  const entries = { ...all.value, [key]: Nbt.compound(tag ? { value: tag } : {}) };
  const old = Nbt.get(all, key);
  try {
    if (old) readEntry(variable, old);
  } catch {
    const aside = `${key} replaced`;
    const earlier = Nbt.get(all, aside, 'list')?.value ?? [];
    entries[aside] = Nbt.list([...earlier, old as NbtElement]);
  }
  AttachmentTarget.of(player).setAttached(valuesAttachment(), Nbt.compound(entries));
}
