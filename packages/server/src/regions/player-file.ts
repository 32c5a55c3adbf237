import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { report } from '@twillmc/core';
import type { PlayerForm } from '@twillmc/saves/internal';
import { componentsInForm } from './component-forms.js';
import { newestReadBy, OLDEST_READ } from './data-versions.js';
import { withEquipmentApart, withEquipmentListed } from './equipment.js';
import { changed, each, elementsOf, updated } from './tag-edits.js';
import { idInVersion, Upgrade } from './upgrade.js';

/** The data version of 1.21.4, whose form Twill works in. */
const OWN_VERSION = 4189;
/** For each stack whose components had to be put into the file's form, what they were. Mods compare stacks by them. */
const OWN_COMPONENTS_KEY = 'twill:own_components';
/** A file that is too old to be converted in full, as it was. */
const ORIGINAL_KEY = 'twill:original';
const FORMAT = 1;

function eachStack(player: NbtCompound, convert: (stack: NbtElement) => NbtElement): NbtCompound {
  return updated(updated(player, 'Inventory', each(convert)), 'EnderItems', each(convert));
}

function withIds(player: NbtCompound, from: number, to: number): NbtCompound {
  const rename = (id: NbtElement): NbtElement =>
    id.type === 'string' ? Nbt.string(idInVersion(id.value, from, to)) : id;
  return eachStack(player, (stack) => updated(stack, 'id', rename));
}

function effectsOf(player: NbtCompound): string[] {
  return elementsOf(Nbt.get(player, 'active_effects')).map((effect) => String(Nbt.get(effect, 'id')?.value));
}

/** The game saves what an effect adds to an attribute, and takes that off only when it sees the effect end. */
function withoutEndedEffects(player: NbtCompound, before: NbtCompound): NbtCompound {
  const active = effectsOf(player);
  const ended = effectsOf(before).flatMap((id) => (active.includes(id) ? [] : id.replace(':', ':effect.')));
  if (ended.length === 0) return player;
  const remaining = (modifiers: NbtElement): NbtElement =>
    Nbt.list(elementsOf(modifiers).filter((modifier) => !ended.includes(String(Nbt.get(modifier, 'id')?.value))));
  return updated(
    player,
    'attributes',
    each((attribute) => updated(attribute, 'modifiers', remaining)),
  );
}

function upgraded(saved: NbtCompound, name: string, from: number, to: number): NbtCompound {
  const player = changed(new Upgrade(from, to).player(saved), { DataVersion: Nbt.int(to) });
  if (from >= OLDEST_READ) return player;
  const message = `The file of ${name} is from before Minecraft 1.18 (data version ${from}), and may not be converted in full. It is kept under ${ORIGINAL_KEY}`;
  report({ code: 'UNSUPPORTED_FORMAT', message });
  return changed(player, { [ORIGINAL_KEY]: saved });
}

/** A file that the game can read again: it has a `DataVersion`, and everything in it has that version's form. */
class GameFile {
  readonly tags: NbtCompound;
  readonly #version: number;
  readonly #serverVersion: number;
  /** The components that it was opened with, as text. Those are written back as they were. */
  readonly #savedComponents = new Set<string>();

  constructor(saved: NbtCompound, version: number, serverVersion: number) {
    this.#version = version;
    this.#serverVersion = serverVersion;
    const ownForms = elementsOf(Nbt.get(Nbt.get(saved, OWN_COMPONENTS_KEY), 'stacks'));
    const listed = withEquipmentListed(changed(saved, { [OWN_COMPONENTS_KEY]: undefined }));
    this.tags = eachStack(withIds(listed, version, serverVersion), (stack) =>
      updated(stack, 'components', (components) => {
        const isOwn = (entry: NbtElement): boolean =>
          Nbt.equals(Nbt.get(entry, 'Slot'), Nbt.get(stack, 'Slot')) && Nbt.equals(Nbt.get(entry, 'saved'), components);
        const own = Nbt.get(ownForms.find(isOwn), 'own') ?? components;
        for (const [id, value] of Object.entries(components.type === 'compound' ? components.value : {}))
          if (Nbt.equals(value, Nbt.get(own, id))) this.#savedComponents.add(id + Nbt.stringify(value));
        return own;
      }),
    );
  }

  toRecord(tags: NbtCompound): NbtCompound {
    const form = this.#version > OWN_VERSION ? 'newer' : 'older';
    const keepsItsForm = (id: string, value: NbtElement): boolean =>
      this.#savedComponents.has(id + Nbt.stringify(value));
    const ownForms: NbtElement[] = [];
    const current = withoutEndedEffects(tags, this.tags);
    const player = eachStack(withIds(current, this.#serverVersion, this.#version), (stack) =>
      updated(stack, 'components', (own) => {
        const saved = componentsInForm(own, form, keepsItsForm);
        if (!Nbt.equals(saved, own)) ownForms.push(Nbt.compound({ Slot: Nbt.get(stack, 'Slot'), saved, own }));
        return saved;
      }),
    );
    const note =
      ownForms.length > 0 ? Nbt.compound({ format: Nbt.int(FORMAT), stacks: Nbt.list(ownForms) }) : undefined;
    return changed(form === 'newer' ? withEquipmentApart(player) : player, { [OWN_COMPONENTS_KEY]: note });
  }
}

/**
 * A player's file, whichever version of the game saved it. An older one is converted whole, and gets the version that
 * it then has. A newer one keeps its version and its form.
 *
 * @param isGameWorld - Whether the game has saved the world. A new player's file is then one of the game's too.
 */
export function readPlayerFile(
  saved: NbtCompound | undefined,
  name: string,
  minecraftVersion: string,
  isGameWorld: boolean,
): PlayerForm {
  const serverVersion = newestReadBy(minecraftVersion);
  const target = Math.min(serverVersion, OWN_VERSION);
  const adopt = (copied: NbtCompound): NbtCompound => withEquipmentListed(new Upgrade(0, target).player(copied));
  const first = saved ?? (isGameWorld ? Nbt.compound({ DataVersion: Nbt.int(target) }) : undefined);
  const version = Nbt.get(first, 'DataVersion', 'int')?.value;
  if (!first || version === undefined) return { tags: saved && adopt(saved), adopt, toRecord: (tags) => tags };

  const current = version < target ? upgraded(first, name, version, target) : first;
  const file = new GameFile(current, Math.max(version, target), serverVersion);
  return { tags: file.tags, adopt, toRecord: (tags) => file.toRecord(tags) };
}
