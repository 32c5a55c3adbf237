import { Identifier } from '@twillmc/core';
import type { Resource } from '@twillmc/resources';
import { type Statement, statementsOf } from './wavefront-lines.js';

/** How the faces of an OBJ model look. */
export interface Material {
  texture: Identifier | `#${string}` | undefined;
  /** As `0xAARRGGBB`. */
  color: number;
  /** The minimum light, from 0 to 15. */
  light: number;
  tintIndex: number | undefined;
}

function channelsOf(statement: Statement): number[] {
  // One number stands for a grey.
  const values = statement.words.length === 1 ? Array(3).fill(statement.numbers(1)[0]) : statement.numbers(3);
  return values.map((value) => Math.min(1, Math.max(0, value)));
}

function textureOf(statement: Statement): Material['texture'] {
  // Options come before the name.
  const name = statement.words.at(-1) ?? '';
  const texture = name.startsWith('#') ? (name as `#${string}`) : name && Identifier.tryParse(name);
  if (texture) return texture;
  throw statement.error(`must be a #variable or a sprite such as demo:block/gear, not "${name.slice(0, 80)}"`);
}

/** The materials of an MTL file, by name. Throws a `PackFileError`. */
export function readMaterials(resource: Resource): Map<string, Material> {
  const materials = new Map<string, Material>();
  let material: Material | undefined;
  for (const statement of statementsOf(resource)) {
    const { keyword } = statement;
    if (keyword === 'newmtl') {
      material = { texture: undefined, color: -1, light: 0, tintIndex: undefined };
      materials.set(statement.name, material);
    }
    if (!material) continue;
    if (keyword === 'map_Kd') material.texture = textureOf(statement);
    if (keyword === 'Kd')
      material.color = channelsOf(statement).reduce((argb, value) => (argb << 8) | Math.round(255 * value), 255);
    if (keyword === 'Ka') material.light = Math.trunc(5 * channelsOf(statement).reduce((sum, value) => sum + value));
    if (/^(neo)?forge_TintIndex$/.test(keyword)) material.tintIndex = Math.trunc(statement.numbers(1)[0] ?? 0);
  }
  return materials;
}
