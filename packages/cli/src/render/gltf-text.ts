import { TwillError } from '@twillmc/core';

/** As base64, more would not fit a string. */
const MAX_BYTES = 256 * 2 ** 20;

/** A binary glTF file as one of JSON text, with its arrays in a data URI. */
export function toGltfText(glb: Uint8Array): string {
  if (glb.length > MAX_BYTES)
    throw new TwillError('STRUCTURE_TOO_LARGE', 'The structure is too large for a .gltf file. Write a .glb');
  const bytes = Buffer.from(glb.buffer, glb.byteOffset, glb.byteLength);
  const jsonEnd = 20 + bytes.readUInt32LE(12);
  const json = JSON.parse(bytes.toString('utf8', 20, jsonEnd));
  if (json.buffers)
    json.buffers[0].uri = `data:application/octet-stream;base64,${bytes.toString('base64', jsonEnd + 8)}`;
  return JSON.stringify(json);
}
