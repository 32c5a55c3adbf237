import type { PacketCodec } from '@twillmc/codec';
import { Identifier } from '@twillmc/core';
import { ComponentMap, type ComponentType } from '@twillmc/game';
import type { z } from 'zod';
import { checkAmount, refuseResource } from '../storage/storage-preconditions.js';
import { TransferVariant, variantKey } from '../variant/variant.js';
import { type VariantKind, variantPacketCodec, variantSchema } from '../variant/variant-codecs.js';
import { VariantPool } from '../variant/variant-pool.js';

const NO_FLUID = 'minecraft:empty';
const STILL_FLUIDS: Readonly<Record<Identifier, Identifier>> = {
  'minecraft:flowing_water': 'minecraft:water',
  'minecraft:flowing_lava': 'minecraft:lava',
};

const pool = /* @__PURE__ */ new VariantPool<FluidVariant>();
const KIND: VariantKind<FluidVariant> = {
  field: 'fluid',
  is: (value) => value instanceof FluidVariant,
  idOf: (variant) => variant.fluid,
  of: (id, components) => FluidVariant.of(id, components),
};
let blank: FluidVariant | undefined;
let schema: z.ZodType<FluidVariant> | undefined;
let packetCodec: PacketCodec<FluidVariant> | undefined;

/**
 * A fluid with its components and no amount. Any identifier is a fluid. Equal variants are the same object.
 *
 * @example
 * declare const tank: Storage<FluidVariant>;
 * using tx = Transaction.openOuter();
 * tank.insert(FluidVariant.of('minecraft:water'), FluidConstants.BUCKET, tx);
 * tx.commit();
 */
export class FluidVariant extends TransferVariant {
  readonly fluid: Identifier;

  private constructor(fluid: Identifier, components: ComponentMap) {
    super(fluid, components, fluid === NO_FLUID);
    this.fluid = fluid;
  }

  /** Saves variants as Fabric does: `{fluid, components}`. */
  static get CODEC(): z.ZodType<FluidVariant> {
    schema ??= variantSchema(KIND);
    return schema;
  }

  /** Sends variants, by identifier. */
  static get PACKET_CODEC(): PacketCodec<FluidVariant> {
    packetCodec ??= variantPacketCodec(KIND);
    return packetCodec;
  }

  /** The variant that stands for no fluid. */
  static blank(): FluidVariant {
    blank ??= new FluidVariant(NO_FLUID, ComponentMap.EMPTY);
    return blank;
  }

  /**
   * The variant of a fluid. Flowing water and lava count as still, and `minecraft:empty` is the blank variant.
   *
   * @throws `INVALID_IDENTIFIER` if `fluid` is malformed, and `INVALID_ARGUMENT` if `components` is no `ComponentMap`.
   */
  static of(fluid: Identifier, components: ComponentMap = ComponentMap.EMPTY): FluidVariant {
    const parsed = Identifier.parse(fluid);
    if (!(components instanceof ComponentMap)) refuseResource(components, 'a ComponentMap');
    if (parsed === NO_FLUID) return FluidVariant.blank();
    const id = STILL_FLUIDS[parsed] ?? parsed;
    const key = variantKey(id, components);
    const known = pool.get(key);
    if (known) return known;
    return pool.add(key, new FluidVariant(id, components));
  }

  /** The variant with a component set, or removed by `null` or `undefined`. */
  with<T>(type: ComponentType<T>, value: NoInfer<T> | null | undefined): FluidVariant {
    return FluidVariant.of(this.fluid, this.components.with(type, value));
  }
}

/** Throws unless these are the arguments of a fluid transfer. */
export function checkFluidTransfer(resource: FluidVariant, amount: number): void {
  if (!(resource instanceof FluidVariant) || resource.isBlank)
    refuseResource(resource, 'a FluidVariant that is not blank');
  checkAmount(amount);
}
