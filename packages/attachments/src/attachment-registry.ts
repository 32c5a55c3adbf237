import { checkNbtSchema, fromNbt, type NbtElement, type PacketCodec, PacketCodecs, toNbt } from '@twillmc/codec';
import { EventFactory, guard, Identifier, TwillError } from '@twillmc/core';
import type { $ZodType } from 'zod/v4/core';
import {
  type AttachmentType,
  type DefaultedAttachmentType,
  type Persistence,
  type RegisteredType,
  TYPES,
} from './attachment-type.js';
import { installCopyOnRespawn } from './respawn.js';
import { installClientSync } from './sync/client-sync.js';
import { installServerSync } from './sync/server-sync.js';
import { DEFAULT_MAX_DATA_BYTES, HIGHEST_MAX_DATA_BYTES, MAX_SYNCED_ID_LENGTH } from './sync/sync-format.js';
import { type AttachmentSyncPredicate, isPreset } from './sync/sync-predicate.js';

function createPersistence(schema: $ZodType, migrations: readonly Persistence['read'][]): Persistence {
  const write = (value: unknown): NbtElement => toNbt(schema, value);
  return {
    write,
    read(tag) {
      try {
        return fromNbt(schema, tag);
      } catch (error) {
        for (const migrate of migrations) {
          try {
            const value = migrate(tag);
            write(value);
            return value;
          } catch {
            // Another old shape may fit. If none does, the current schema says best what is wrong.
          }
        }
        throw error;
      }
    },
  };
}

/**
 * Describes an attachment type step by step. `Type` records whether it has been given an initializer.
 *
 * @example
 * const MANA = AttachmentRegistry.builder<number>()
 *   .initializer(() => 100)
 *   .persistent(z.int32().min(0))
 *   .copyOnDeath()
 *   .buildAndRegister('magic:mana');
 */
export class AttachmentBuilder<A, Type extends AttachmentType<A> = AttachmentType<A>> {
  #initializer: (() => A) | undefined;
  #schema: $ZodType | undefined;
  #copyOnDeath = false;
  #sync: { codec: PacketCodec<A>; predicate: AttachmentSyncPredicate; maxSize: number } | undefined;
  readonly #migrations: Persistence['read'][] = [];

  /** Sets the function that makes an object's first value. Only `getAttachedOrCreate` calls it. */
  initializer(initializer: () => A): AttachmentBuilder<A, DefaultedAttachmentType<A>> {
    this.#initializer = initializer;
    return this as AttachmentBuilder<A> as AttachmentBuilder<A, DefaultedAttachmentType<A>>;
  }

  /**
   * Saves values with their object, as NBT.
   *
   * @param schema - A zod schema. It also checks every value that is set.
   * @throws `UNSUPPORTED_SCHEMA` if the schema has no NBT form.
   * @example
   * AttachmentRegistry.builder<string[]>().persistent(z.array(z.string())).buildAndRegister('magic:spells');
   */
  persistent(schema: $ZodType<A>): this {
    checkNbtSchema(schema);
    this.#schema = schema;
    return this;
  }

  /**
   * Reads values that were saved in an older shape. The current schema is tried first, then these in the order given.
   *
   * @param oldSchema - The schema that an earlier version of the mod gave to `persistent`.
   * @param migrate - Converts an old value. Its result must fit the current schema.
   * @throws `UNSUPPORTED_SCHEMA` if the schema has no NBT form.
   * @example
   * AttachmentRegistry.builder<{ current: number; max: number }>()
   *   .persistent(z.object({ current: z.int32(), max: z.int32() }))
   *   .migrateFrom(z.int32(), (current) => ({ current, max: 100 }))
   *   .buildAndRegister('magic:stamina');
   */
  migrateFrom<Old>(oldSchema: $ZodType<Old>, migrate: (old: Old) => A): this {
    checkNbtSchema(oldSchema);
    this.#migrations.push((tag) => migrate(fromNbt(oldSchema, tag)));
    return this;
  }

  /** Lets a player keep the value after dying. */
  copyOnDeath(): this {
    this.#copyOnDeath = true;
    return this;
  }

  /**
   * Sends values to clients, at the end of the tick in which they change.
   *
   * @param predicate - Chooses who receives a value, out of the players who can see its object.
   * @param options - `maxSize` is the most bytes of one value on Minecraft 26.1: 1,048,225 by default, and at most 16
   *   MiB. Earlier versions never take more than 16,384.
   * @throws `INVALID_ARGUMENT` if `codec` is not a packet codec, `predicate` is not a function, or `maxSize` is out of
   *   range.
   * @example
   * AttachmentRegistry.builder<string>()
   *   .syncWith(PacketCodecs.STRING, AttachmentSyncPredicate.all())
   *   .buildAndRegister('titles:title');
   */
  syncWith(
    codec: PacketCodec<A>,
    predicate: AttachmentSyncPredicate,
    options: { readonly maxSize?: number } = {},
  ): this {
    const { maxSize = DEFAULT_MAX_DATA_BYTES } = options;
    if (typeof codec?.encode !== 'function' || typeof predicate !== 'function') {
      throw new TwillError(
        'INVALID_ARGUMENT',
        'syncWith takes a PacketCodec and a predicate such as AttachmentSyncPredicate.all()',
      );
    }
    if ('_zod' in codec)
      throw new TwillError('INVALID_ARGUMENT', 'syncWith was given a zod schema: wrap it in PacketCodecs.fromSchema');
    if (!(maxSize >= 1 && maxSize <= HIGHEST_MAX_DATA_BYTES)) {
      throw new TwillError(
        'INVALID_ARGUMENT',
        `maxSize must be from 1 to ${HIGHEST_MAX_DATA_BYTES} bytes, not ${maxSize}`,
      );
    }
    this.#sync = { codec, predicate, maxSize };
    return this;
  }

  /**
   * Registers the type and returns it.
   *
   * @param name - The id, with your mod's namespace. Values are saved under it, so keep it the same between versions.
   * @throws `DUPLICATE_ID` if the id is taken.
   * @throws `INVALID_IDENTIFIER` if the id is malformed or has no namespace.
   * @throws `INVALID_ARGUMENT` if a synced type's id has over 256 characters, or there is a migration but no schema.
   */
  buildAndRegister(name: Identifier): Type {
    const id = Identifier.parse(name);
    const sync = this.#sync;
    if (sync && id.length > MAX_SYNCED_ID_LENGTH) {
      throw new TwillError(
        'INVALID_ARGUMENT',
        `The id of a synced attachment has at most ${MAX_SYNCED_ID_LENGTH} characters: ${id}`,
      );
    }
    if (!this.#schema && this.#migrations.length > 0) {
      throw new TwillError('INVALID_ARGUMENT', `${id} has a migration but is not persistent`);
    }
    const hasCustomPredicate = sync !== undefined && !isPreset(sync.predicate);
    const type: RegisteredType = Object.freeze({
      id,
      initializer: this.#initializer,
      isPersistent: this.#schema !== undefined,
      isSynced: sync !== undefined,
      copyOnDeath: this.#copyOnDeath,
      changed: EventFactory.create<[object, unknown, unknown]>({ name: `${id} changed` }),
      persistence: this.#schema && createPersistence(this.#schema, [...this.#migrations]),
      sync: sync && {
        dataCodec: PacketCodecs.optional(sync.codec),
        maxSize: sync.maxSize,
        hasCustomPredicate,
        predicate: hasCustomPredicate
          ? guard(sync.predicate, { role: `The sync predicate of ${id}`, id, fallback: false })
          : sync.predicate,
      },
    });
    TYPES.register(name, type);
    installCopyOnRespawn();
    if (sync) {
      installServerSync();
      installClientSync();
    }
    return type as AttachmentType<unknown> as Type;
  }
}

/**
 * Makes attachment types. Define them in code that both sides share.
 *
 * @example
 * export const THIRST = AttachmentRegistry.builder<number>()
 *   .initializer(() => 20)
 *   .persistent(z.int32().min(0).max(20))
 *   .syncWith(PacketCodecs.VAR_INT, AttachmentSyncPredicate.targetOnly())
 *   .buildAndRegister('thirst:level');
 */
export const AttachmentRegistry = {
  /** Starts a type with several features. */
  builder<A>(): AttachmentBuilder<A> {
    return new AttachmentBuilder();
  },
  /**
   * Registers a type that is neither saved nor synced, unless `configure` says so.
   *
   * @throws `DUPLICATE_ID` if the id is taken, and `INVALID_IDENTIFIER` if it is malformed or has no namespace.
   * @example
   * const LAST_HIT = AttachmentRegistry.create<number>('combat:last_hit', (builder) => builder.copyOnDeath());
   */
  create<A>(id: Identifier, configure?: (builder: AttachmentBuilder<A>) => unknown): AttachmentType<A> {
    const builder = new AttachmentBuilder<A>();
    configure?.(builder);
    return builder.buildAndRegister(id);
  },
  /**
   * Registers a type with an initializer, neither saved nor synced.
   *
   * @throws `DUPLICATE_ID` if the id is taken, and `INVALID_IDENTIFIER` if it is malformed or has no namespace.
   * @example
   * const COMBO = AttachmentRegistry.createDefaulted('combat:combo', () => 0);
   */
  createDefaulted<A>(id: Identifier, initializer: () => A): DefaultedAttachmentType<A> {
    return new AttachmentBuilder<A>().initializer(initializer).buildAndRegister(id);
  },
  /**
   * Registers a type that is saved but not synced.
   *
   * @throws `DUPLICATE_ID` if the id is taken, and `INVALID_IDENTIFIER` if it is malformed or has no namespace.
   * @throws `UNSUPPORTED_SCHEMA` if the schema has no NBT form.
   * @example
   * const NICKNAME = AttachmentRegistry.createPersistent('demo:nickname', z.string().max(16));
   */
  createPersistent<A>(id: Identifier, schema: $ZodType<A>): AttachmentType<A> {
    return new AttachmentBuilder<A>().persistent(schema).buildAndRegister(id);
  },
  /** The type with this id. */
  get(id: Identifier): AttachmentType<unknown> | undefined {
    return TYPES.get(id);
  },
};
