import { Identifier } from '@twillmc/core';
import { PackFileError, type Resource, type ResourceManager } from '@twillmc/resources';
import { type Material, readMaterials } from './mtl-file.js';
import { type Statement, statementsOf } from './wavefront-lines.js';

/** A corner of a face. */
export interface ObjVertex {
  readonly pos: readonly number[];
  readonly uv: readonly number[] | undefined;
  readonly normal: readonly number[] | undefined;
}

/** A quad of an OBJ file. A triangle repeats its last corner. */
export interface ObjFace {
  readonly vertices: readonly ObjVertex[];
  readonly material: Material;
  /** The names of its group and object, which `visibility` can hide. */
  readonly parts: readonly string[];
}

const MAX_FACES = 2 ** 17;
const MAX_POINTS = 2 ** 19;
const MAX_LIBRARIES = 64;

function pick(list: readonly number[][], text: string | undefined, statement: Statement): number[] | undefined {
  if (!text) return undefined;
  const index = Number(text);
  const entry = list[index < 0 ? list.length + index : index - 1];
  if (entry) return entry;
  throw statement.error(`refers to entry ${text.slice(0, 20)}, but the file has ${list.length} of that kind so far`);
}

function findLibrary(statement: Statement, obj: Resource, manager: ResourceManager): Resource {
  const name = statement.name.replace(/^\.\//, '');
  const beside = `${obj.id.slice(0, Math.max(obj.id.lastIndexOf('/'), obj.id.indexOf(':')) + 1)}${name}`;
  const id = Identifier.tryParse(name.includes(':') ? name : beside);
  const library = id && manager.tryGetResource(id);
  if (library) return library;
  throw statement.error(`names ${id ?? JSON.stringify(name.slice(0, 80))}, which no pack has`, 'MISSING_MODEL');
}

/** The faces of an OBJ file that have a material. `override` replaces its `mtllib`. Throws a `PackFileError`. */
export function readObjFile(obj: Resource, manager: ResourceManager, override?: Resource): ObjFace[] {
  const lists = { v: [] as number[][], vt: [] as number[][], vn: [] as number[][] };
  const faces: ObjFace[] = [];
  let materials = override ? readMaterials(override) : new Map<string, Material>();
  let material: Material | undefined;
  let group = '';
  let object = '';
  let libraries = 0;

  for (const statement of statementsOf(obj)) {
    const { keyword, words, name } = statement;
    if (keyword === 'v' || keyword === 'vt' || keyword === 'vn') {
      lists[keyword].push(keyword === 'vt' ? statement.numbers(2, 1) : statement.numbers(3));
      if (lists[keyword].length > MAX_POINTS)
        throw statement.error(`occurs more than ${MAX_POINTS} times`, 'LIMIT_EXCEEDED');
    } else if (keyword === 'g') {
      group = name;
      object = '';
    } else if (keyword === 'o') object = name;
    else if (keyword === 'mtllib' && !override) {
      libraries++;
      if (libraries > MAX_LIBRARIES) throw statement.error(`occurs more than ${MAX_LIBRARIES} times`, 'LIMIT_EXCEEDED');
      materials = new Map([...materials, ...readMaterials(findLibrary(statement, obj, manager))]);
    } else if (keyword === 'usemtl') {
      material = materials.get(name);
      if (!material) throw statement.error(`names "${name.slice(0, 80)}", which is not among its materials`);
    } else if (keyword === 'f') {
      if (words.length < 3) throw statement.error('needs at least 3 corners');
      const vertices = [0, 1, 2, 3].map((corner): ObjVertex => {
        const [pos, uv, normal] = (words[corner] ?? (words[2] as string)).split('/');
        return {
          pos: pick(lists.v, pos || '0', statement) as number[],
          uv: pick(lists.vt, uv, statement),
          normal: pick(lists.vn, normal, statement),
        };
      });
      const parts = [group, object, `${group}/${object}`];
      if (material) faces.push({ vertices, material, parts });
      if (faces.length > MAX_FACES) throw statement.error(`occurs more than ${MAX_FACES} times`, 'LIMIT_EXCEEDED');
    }
  }
  if (faces.length > 0) return faces;
  throw new PackFileError(
    'INVALID_MODEL',
    'The file has no face with a material, so it would show nothing',
    obj.file,
    1,
  );
}
