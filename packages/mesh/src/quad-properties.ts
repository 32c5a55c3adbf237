// biome-ignore-all lint/complexity/noArguments: `cullFace()` reads and `cullFace(undefined)` writes, without an array
import type { Direction } from '@twillmc/core';
import {
  BITS,
  type BlockRenderLayer,
  codeOf,
  EMISSIVE,
  FOLLOWS_WINDING,
  faceCode,
  GLINT_SHIFT,
  GLINTS,
  type Glint,
  LAYER_SHIFT,
  LAYERS,
  NO_DIFFUSE,
  NOMINAL_SHIFT,
  OCCLUSION_SHIFT,
  SHADE_MODES,
  type ShadeMode,
  TAG,
  TINT,
  TRI_STATES,
  type TriState,
  VANILLA_SHADE,
} from './quad-format.js';
import { QuadView } from './quad-view.js';

/** The setters of what belongs to a whole quad. Each shares its name with the getter. */
export class QuadProperties extends QuadView {
  override nominalFace(): Direction | undefined;
  /** Sets the face that it is meant to be parallel to. */
  override nominalFace(face: Direction | null | undefined): this;
  override nominalFace(face?: Direction | null | undefined): Direction | undefined | this {
    if (arguments.length === 0) return super.nominalFace();
    return this.setBits((7 << NOMINAL_SHIFT) | FOLLOWS_WINDING, faceCode(face) << NOMINAL_SHIFT);
  }

  override cullFace(): Direction | undefined;
  /** Sets the side on which a neighbour can hide it, and makes that its nominal face. */
  override cullFace(face: Direction | null | undefined): this;
  override cullFace(face?: Direction | null | undefined): Direction | undefined | this {
    if (arguments.length === 0) return super.cullFace();
    const code = faceCode(face);
    return this.setBits(7 | (7 << NOMINAL_SHIFT) | FOLLOWS_WINDING, code | (code << NOMINAL_SHIFT));
  }

  override renderLayer(): BlockRenderLayer | undefined;
  /** Sets its layer. */
  override renderLayer(layer: BlockRenderLayer | null | undefined): this;
  override renderLayer(layer?: BlockRenderLayer | null | undefined): BlockRenderLayer | undefined | this {
    if (arguments.length === 0) return super.renderLayer();
    return this.setBits(3 << LAYER_SHIFT, codeOf(LAYERS, layer, 'a render layer') << LAYER_SHIFT);
  }

  override emissive(): boolean;
  /** Has it drawn at full brightness. Shade and occlusion still apply, unless they are turned off. */
  override emissive(emissive: boolean): this;
  override emissive(emissive?: boolean): boolean | this {
    if (arguments.length === 0) return super.emissive();
    return this.setBits(EMISSIVE, emissive ? EMISSIVE : 0);
  }

  override diffuseShade(): boolean;
  /** Sets whether it is shaded by the way it faces. A fresh quad is. */
  override diffuseShade(shade: boolean): this;
  override diffuseShade(shade?: boolean): boolean | this {
    if (arguments.length === 0) return super.diffuseShade();
    return this.setBits(NO_DIFFUSE, shade ? 0 : NO_DIFFUSE);
  }

  override ambientOcclusion(): TriState;
  /** Sets whether it gets smooth lighting. */
  override ambientOcclusion(mode: TriState | boolean): this;
  override ambientOcclusion(mode?: TriState | boolean): TriState | this {
    if (arguments.length === 0) return super.ambientOcclusion();
    return this.setBits(3 << OCCLUSION_SHIFT, codeOf(TRI_STATES, String(mode), 'a tri-state') << OCCLUSION_SHIFT);
  }

  override glint(): Glint | undefined;
  /** Sets its shimmer as an item. */
  override glint(glint: Glint | null | undefined): this;
  override glint(glint?: Glint | null | undefined): Glint | undefined | this {
    if (arguments.length === 0) return super.glint();
    return this.setBits(3 << GLINT_SHIFT, codeOf(GLINTS, glint, 'a glint') << GLINT_SHIFT);
  }

  override shadeMode(): ShadeMode;
  /** Sets how diffuse shade is computed. A fresh quad has `enhanced`. */
  override shadeMode(mode: ShadeMode): this;
  override shadeMode(mode?: ShadeMode): ShadeMode | this {
    if (arguments.length === 0) return super.shadeMode();
    return this.setBits(VANILLA_SHADE, codeOf(SHADE_MODES, mode, 'a shade mode') * VANILLA_SHADE);
  }

  override tintIndex(): number;
  /** Sets which of its block's colours is multiplied in; -1 for none. */
  override tintIndex(index: number): this;
  override tintIndex(index?: number): number | this {
    if (arguments.length === 0) return super.tintIndex();
    this.ints[this.base + TINT] = ~(index ?? -1);
    return this;
  }

  override tag(): number;
  /** Sets an integer for the model's own use. */
  override tag(tag: number): this;
  override tag(tag?: number): number | this {
    if (arguments.length === 0) return super.tag();
    this.ints[this.base + TAG] = tag ?? 0;
    return this;
  }

  /** @internal Replaces the header bits under `mask`. */
  protected setBits(mask: number, value: number): this {
    this.ints[this.base + BITS] = (this.bits() & ~mask) | value;
    return this;
  }
}
