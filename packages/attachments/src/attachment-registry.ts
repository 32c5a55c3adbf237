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

/** Describes an attachment type step by step. `Type` records whether it has been given an initializer. */
export class AttachmentBuilder<A, Type extends AttachmentType<A> = AttachmentType<A>> {
  #initializer: (() => A) | undefined;
  #schema: $ZodType | undefined;
  #copyOnDeath = false;
  #sync: { codec: PacketCodec<A>; predicate: AttachmentSyncPredicate; maxSize: number } | undefined;
  readonly #migrations: Persistence['read'][] = [];

  /** Gives the type a first value, for `getAttachedOrCreate`. */
  initializer(initializer: () => A): AttachmentBuilder<A, DefaultedAttachmentType<A>> {
    this.#initializer = initializer;
    return this as AttachmentBuilder<A> as AttachmentBuilder<A, DefaultedAttachmentType<A>>;
  }

  /** Saves values as NBT. The schema also checks every value that is set. */
  persistent(schema: $ZodType<A>): this {
    checkNbtSchema(schema);
    this.#schema = schema;
    return this;
  }

  /** Reads values that were saved in an older shape. The current schema is tried first, then these in the order given. */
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

  /** Sends values to the players that `predicate` picks. `maxSize` changes the limit of 26.1, in bytes. */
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

  /** Makes the type. Throws `DUPLICATE_ID` if the id is taken. */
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
    const custom = sync !== undefined && !isPreset(sync.predicate);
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
        custom,
        predicate: custom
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
  /** A type that is neither saved nor synced, unless `configure` says so. */
  create<A>(id: Identifier, configure?: (builder: AttachmentBuilder<A>) => unknown): AttachmentType<A> {
    const builder = new AttachmentBuilder<A>();
    configure?.(builder);
    return builder.buildAndRegister(id);
  },
  /** A type with an initializer, neither saved nor synced. */
  createDefaulted<A>(id: Identifier, initializer: () => A): DefaultedAttachmentType<A> {
    return new AttachmentBuilder<A>().initializer(initializer).buildAndRegister(id);
  },
  /** A type that is saved. */
  createPersistent<A>(id: Identifier, schema: $ZodType<A>): AttachmentType<A> {
    return new AttachmentBuilder<A>().persistent(schema).buildAndRegister(id);
  },
  /** The type with this id. */
  get(id: Identifier): AttachmentType<unknown> | undefined {
    return TYPES.get(id);
  },
};
