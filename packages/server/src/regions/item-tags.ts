import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';

/** Takes tags out of a compound. What nobody takes is left for `custom_data`, where the game keeps it too. */
class Remainder {
  readonly #tags: Record<string, NbtElement | undefined>;

  constructor(compound: NbtElement | undefined) {
    this.#tags = { ...(compound?.type === 'compound' && compound.value) };
  }

  /** Removes a tag, if it is there and of this type. */
  take(key: string, type?: NbtElement['type']): NbtElement | undefined {
    const tag = this.#tags[key];
    if (type && tag?.type !== type) return undefined;
    this.#tags[key] = undefined;
    return tag;
  }

  /** Takes tags out of the compound under `key`. */
  within(key: string, use: (inner: Remainder) => Components): Components {
    if (this.#tags[key]?.type !== 'compound') return {};
    const inner = new Remainder(this.#tags[key]);
    const components = use(inner);
    this.#tags[key] = inner.rest;
    return components;
  }

  get rest(): NbtCompound | undefined {
    return Object.values(this.#tags).some(Boolean) ? Nbt.compound(this.#tags) : undefined;
  }
}

type Components = Record<string, NbtElement | undefined>;

function elementsOf(list: NbtElement | undefined): readonly NbtElement[] {
  return list?.type === 'list' ? list.value : [];
}

function unlessZero(tag: NbtElement | undefined): NbtElement | undefined {
  return tag?.value ? tag : undefined;
}

function enchantments(list: NbtElement | undefined): NbtElement | undefined {
  const levels = elementsOf(list).flatMap((entry) => {
    const id = Nbt.get(entry, 'id', 'string')?.value.replace(/^(minecraft:)?sweeping$/, 'sweeping_edge');
    const level = Math.min(255, Number(Nbt.get(entry, 'lvl')?.value) | 0);
    return id && level > 0 ? [[id.includes(':') ? id : `minecraft:${id}`, Nbt.int(level)]] : [];
  });
  return levels.length > 0 ? Nbt.compound({ levels: Nbt.compound(Object.fromEntries(levels)) }) : undefined;
}

function container(items: NbtElement | undefined): NbtElement | undefined {
  const slots = elementsOf(items).map((entry) => {
    const item = new Remainder(entry);
    return Nbt.compound({ slot: Nbt.int(Number(item.take('Slot')?.value) & 0xff), item: item.rest });
  });
  return slots.length > 0 ? Nbt.list(slots) : undefined;
}

function book(item: string, tag: Remainder): Components {
  if (item !== 'minecraft:written_book' && item !== 'minecraft:writable_book') return {};
  const pages = Nbt.list(elementsOf(tag.take('pages', 'list')).map((raw) => Nbt.compound({ raw })));
  if (item === 'minecraft:writable_book') return { writable_book_content: Nbt.compound({ pages }) };
  const written_book_content = Nbt.compound({
    pages,
    title: Nbt.compound({ raw: tag.take('title', 'string') ?? Nbt.string('') }),
    author: tag.take('author', 'string') ?? Nbt.string(''),
    generation: tag.take('generation', 'int'),
    resolved: tag.take('resolved', 'byte'),
  });
  return { written_book_content };
}

/** The components that stand for the `tag` of an item from before 1.20.5. The items within it are converted already. */
export function componentsOfTag(item: string, oldTag: NbtCompound): NbtCompound | undefined {
  const tag = new Remainder(oldTag);
  const potion = tag.take('Potion', 'string');
  const components: Components = {
    damage: unlessZero(tag.take('Damage', 'int')),
    repair_cost: unlessZero(tag.take('RepairCost', 'int')),
    unbreakable: unlessZero(tag.take('Unbreakable', 'byte')) && Nbt.compound(),
    custom_model_data: tag.take('CustomModelData', 'int'),
    enchantments: enchantments(tag.take('Enchantments', 'list')),
    stored_enchantments: enchantments(tag.take('StoredEnchantments', 'list')),
    potion_contents: potion && Nbt.compound({ potion }),
    trim: tag.take('Trim', 'compound'),
    map_id: item === 'minecraft:filled_map' ? tag.take('map', 'int') : undefined,
    instrument: item === 'minecraft:goat_horn' ? tag.take('instrument', 'string') : undefined,
    bundle_contents: item === 'minecraft:bundle' ? tag.take('Items', 'list') : undefined,
    ...book(item, tag),
    ...tag.within('display', (display) => {
      const rgb = display.take('color', 'int');
      const [custom_name, lore] = [display.take('Name', 'string'), display.take('Lore', 'list')];
      return { custom_name, lore, dyed_color: rgb && Nbt.compound({ rgb }) };
    }),
    ...tag.within('BlockEntityTag', (blockEntity) => {
      if (!item.endsWith('shulker_box')) return {};
      blockEntity.take('id');
      return { container: container(blockEntity.take('Items', 'list')) };
    }),
    custom_data: tag.rest,
  };
  const present = Object.entries(components).flatMap(([name, value]) => (value ? [[`minecraft:${name}`, value]] : []));
  return present.length > 0 ? Nbt.compound(Object.fromEntries(present)) : undefined;
}
