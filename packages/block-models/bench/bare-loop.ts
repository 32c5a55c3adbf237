// The least that any mesher does: cubes from a typed array, culled against their neighbours and shaded by side.
const SIDE = 18;
const STEPS = [-SIDE * SIDE, SIDE * SIDE, -SIDE, SIDE, -1, 1];
const SHADES = [128, 255, 204, 204, 153, 153];
const CORNERS = Float32Array.from(
  '001000100101 010011111110 110100000010 011001101111 010000001011 111101100110'.replaceAll(' ', ''),
  Number,
);
const UVS = Float32Array.of(0, 0, 0, 1, 1, 1, 1, 0);
const TRIANGLES = [0, 1, 2, 2, 3, 0];

/** A function that meshes `[x, y, z, name]` blocks as cubes. Each hides its neighbours' faces if `isOpaque` says so. */
export function bareLoop(blocks, isOpaque) {
  const names = [...new Set(blocks.map(([, , , name]) => name))];
  const opaque = Uint8Array.from([false, ...names.map(isOpaque)], Number);
  const cells = new Uint8Array(SIDE ** 3);
  for (const [x, y, z, name] of blocks) cells[((y + 1) * SIDE + z + 1) * SIDE + x + 1] = names.indexOf(name) + 1;
  const most = 6 * blocks.length;
  const positions = new Float32Array(12 * most);
  const uvs = new Float32Array(8 * most);
  const colors = new Uint8Array(16 * most);
  const indices = new Uint16Array(6 * most);

  return () => {
    let quads = 0;
    for (let y = 0; y < 16; y++) {
      for (let z = 0; z < 16; z++) {
        for (let x = 0; x < 16; x++) {
          const index = ((y + 1) * SIDE + z + 1) * SIDE + x + 1;
          const block = cells[index];
          if (block === 0) continue;
          for (let face = 0; face < 6; face++) {
            if (opaque[cells[index + STEPS[face]]]) continue;
            for (let corner = 0, vertex = 4 * quads; corner < 4; corner++, vertex++) {
              positions[3 * vertex] = x + CORNERS[12 * face + 3 * corner];
              positions[3 * vertex + 1] = y + CORNERS[12 * face + 3 * corner + 1];
              positions[3 * vertex + 2] = z + CORNERS[12 * face + 3 * corner + 2];
              uvs[2 * vertex] = (block + UVS[2 * corner]) / 32;
              uvs[2 * vertex + 1] = UVS[2 * corner + 1] / 32;
              colors[4 * vertex] = colors[4 * vertex + 1] = colors[4 * vertex + 2] = SHADES[face];
              colors[4 * vertex + 3] = 255;
            }
            for (let at = 0; at < 6; at++) indices[6 * quads + at] = 4 * quads + TRIANGLES[at];
            quads++;
          }
        }
      }
    }
    return {
      quads,
      positions: positions.slice(0, 12 * quads),
      uvs: uvs.slice(0, 8 * quads),
      colors: colors.slice(0, 16 * quads),
      indices: indices.slice(0, 6 * quads),
    };
  };
}
