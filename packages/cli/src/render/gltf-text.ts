/** A binary glTF file as one of JSON text, with its arrays in a data URI. */
export function toGltfText(glb: Uint8Array): string {
  const bytes = Buffer.from(glb.buffer, glb.byteOffset, glb.byteLength);
  const jsonEnd = 20 + bytes.readUInt32LE(12);
  const json = JSON.parse(bytes.toString('utf8', 20, jsonEnd));
  if (json.buffers)
    json.buffers[0].uri = `data:application/octet-stream;base64,${bytes.toString('base64', jsonEnd + 8)}`;
  return JSON.stringify(json);
}
