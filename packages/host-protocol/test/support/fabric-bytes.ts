// Fabric's layouts written out by hand. Nothing here or in the scripted peers may import Twill.

export const VERSIONS = ['1.21.1', '1.21.4', '1.21.11', '26.1'];
export const hasSplit = (version) => ['1.21.11', '26.1'].includes(version);
export const syncChannelOf = (version) => (hasSplit(version) ? 'fabric:registry/sync' : 'fabric:registry/sync/direct');

export function varInt(value) {
  const bytes = [];
  for (let rest = value >>> 0; bytes.length === 0 || rest > 0; rest >>>= 7)
    bytes.push((rest & 0x7f) | (rest > 0x7f ? 0x80 : 0));
  return Buffer.from(bytes);
}

export const join = (...parts) => Buffer.concat(parts.flat());
export const sized = (bytes) => join(varInt(bytes.length), bytes);
export const string = (text) => sized(Buffer.from(text));
export const strings = (texts) => join(varInt(texts.length), texts.map(string));
export const padded = (bytes) => join(bytes, Buffer.alloc(256 - bytes.length));

export function reader(bytes) {
  let at = 0;
  const self = {
    take: (length) => {
      at += length;
      return bytes.subarray(at - length, at);
    },
    varInt() {
      const byte = bytes[at++];
      return byte < 0x80 ? byte : (byte & 0x7f) | (self.varInt() << 7);
    },
    string: () => self.take(self.varInt()).toString(),
    strings: () => Array.from({ length: self.varInt() }, self.string),
  };
  return self;
}

/** The registry demo:spell, with demo:ice as 0 and demo:fire as 1. */
export function spellRegistry(version) {
  const flags = version === '1.21.1' ? [] : [Buffer.of(0)];
  const run = join(varInt(0), strings(['ice', 'fire']));
  return join(varInt(1), string('demo'), varInt(1), string('spell'), flags, varInt(1), string('demo'), varInt(1), run);
}

/** demo:mana of an entity. */
export function manaSync(version, entityId, mana, pad = (bytes) => bytes) {
  const change = (data) => join(Buffer.of(1), varInt(entityId), string('demo:mana'), sized(data));
  const data = join(Buffer.of(1), varInt(mana));
  return version === '26.1' ? change(data) : join(varInt(1), change(pad(data)));
}

/** Collects a client's packets as they came, before the library's listeners change them. */
export function inbox(client) {
  const packets = [];
  let wake = () => {};
  let ended = false;
  client.prependListener('packet', (fields, { name, state }) => {
    packets.push({ ...fields, packet: name === 'custom_payload' ? fields.channel : name, state });
    wake();
  });
  client.on('end', () => {
    ended = true;
    wake();
  });
  let read = 0;
  return {
    packets,
    /** The next packet with one of these names or channels. Others before it are passed over. */
    async next(...names) {
      for (;;) {
        while (read < packets.length) if (names.includes(packets[read++].packet)) return packets[read - 1];
        if (ended)
          throw new Error(`The connection ended while waiting for ${names}: ${JSON.stringify(packets.at(-1))}`);
        await new Promise((resolve) => {
          wake = resolve;
        });
      }
    },
  };
}

export const channelsIn = ({ data }) => data.toString().split('\0');
export const sender = (client) => (channel, data) =>
  client.write('custom_payload', { channel, data: Buffer.from(data) });
