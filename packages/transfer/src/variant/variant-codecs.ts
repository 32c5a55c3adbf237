import { Nbt, type NbtCompound, type PacketCodec, PacketCodecs } from '@twillmc/codec';
import { Identifier, messageOf } from '@twillmc/core';
import { ComponentMap } from '@twillmc/game';
import { z } from 'zod';
import type { TransferVariant } from './variant.js';

/** How one kind of variant is taken apart and made. */
export interface VariantKind<V extends TransferVariant> {
  /** The key of its identifier when saved. */
  readonly field: string;
  is(value: unknown): boolean;
  idOf(variant: V): Identifier;
  of(id: Identifier, components: ComponentMap): V;
}

function savedComponents({ components }: TransferVariant): NbtCompound | undefined {
  return components.isEmpty ? undefined : components.toNbt();
}

function loadedComponents(tag: NbtCompound | undefined): ComponentMap {
  return tag ? ComponentMap.fromNbt(tag) : ComponentMap.EMPTY;
}

/** The schema of Fabric's saved form: the identifier under `field`, and `components` if there are any. */
export function variantSchema<V extends TransferVariant>(kind: VariantKind<V>): z.ZodType<V> {
  const saved = z.object({ [kind.field]: z.string(), components: z.custom<NbtCompound>(Nbt.isCompound).optional() });
  return z.codec(saved, z.custom<V>(kind.is, `Expected a variant of the kind "${kind.field}"`), {
    decode(value, context) {
      try {
        const components = loadedComponents(value.components as NbtCompound | undefined);
        return kind.of(Identifier.parse(value[kind.field] as string), components);
      } catch (error) {
        context.issues.push({ code: 'custom', message: messageOf(error), input: value });
        return z.NEVER;
      }
    },
    encode: (variant) => ({ [kind.field]: kind.idOf(variant as V), components: savedComponents(variant as V) }),
  });
}

/** The identifier, then the components as optional NBT. */
export function variantPacketCodec<V extends TransferVariant>(kind: VariantKind<V>): PacketCodec<V> {
  return PacketCodecs.object({ id: PacketCodecs.IDENTIFIER, components: PacketCodecs.OPTIONAL_NBT }).xmap(
    ({ id, components }) => kind.of(id, loadedComponents(components)),
    (variant) => ({ id: kind.idOf(variant), components: savedComponents(variant) }),
  );
}
