// Random packets with only the game's own content, made from minecraft-data's layouts.
import { join, string, varInt } from '../../../host-protocol/test/support/fabric-bytes.js';

const WIDTHS = { i8: 1, u8: 1, i16: 2, u16: 2, i32: 4, u32: 4, i64: 8, u64: 8, f32: 4, f64: 8, UUID: 16, void: 0 };
const EMPTY_NBT = { anonymousNbt: [10, 0], anonOptionalNbt: [10, 0], optionalNbt: [0], nbt: [10, 0, 0, 0] };

/** The body of a clientbound play packet. `below(n)` gives a random number from 0 to n - 1. */
export function randomBody({ protocol, particlesArray }, packet, below) {
  const types = { ...protocol.play.toClient.types, ...protocol.types };
  const parts = [];
  const put = (bytes, value) => parts.push(Buffer.from(bytes)) && value;
  const repeat = (count, action) => Array.from({ length: count }, (_, i) => action(i));

  function write(layout, scope, depth, field) {
    const few = () => below(depth > 14 ? 1 : 3);
    const inner = (type) => write(type, scope, depth + 1);
    const [kind, options] = typeof layout === 'string' ? [layout] : layout;
    const earlier = (path) =>
      path
        .replaceAll('../', '')
        .split('/')
        .reduce((value, name) => value[name], scope);
    const number = (value, type) =>
      put(type === 'varint' ? varInt(value) : [...Buffer.alloc(WIDTHS[type] - 1), value], value);
    if (field === 'particleId') return number(below(particlesArray.length), kind);
    if (kind === 'varint' || kind === 'varlong') return number(few(), 'varint');
    if (kind === 'i8') return number(few(), kind);
    if (kind in WIDTHS) return put(repeat(WIDTHS[kind], () => below(100)));
    if (kind in EMPTY_NBT) return put(EMPTY_NBT[kind]);
    if (kind === 'bool') return number(below(2), 'u8') === 1;
    if (kind === 'string') {
      const text = field === 'type' ? 'minecraft:stonecutting' : 'é'.repeat(below(3));
      return put(string(text), text);
    }
    if (kind === 'buffer') return put([1, 7]);
    if (kind === 'option') return number(Math.min(1, few()), 'u8') && inner(options);
    if (kind === 'bitflags') return number(below(4), options.type);
    if (kind === 'mapper') {
      const entries = Object.entries(options.mappings);
      const [key, name] = entries[depth > 14 ? 1 : below(entries.length)];
      number(Number(key), options.type);
      return name;
    }
    if (kind === 'bitfield') {
      const values = Object.fromEntries(options.map(({ name, size }) => [name, below(Math.min(3, 2 ** size))]));
      const bits = options.reduce((high, { name, size }) => (high << BigInt(size)) | BigInt(values[name]), 0n);
      const digits = options.reduce((sum, { size }) => sum + size, 0) / 4;
      return put(Buffer.from(bits.toString(16).padStart(digits, '0'), 'hex'), values);
    }
    if (kind === 'container') {
      const own = Object.create(scope);
      for (const { name, type } of options) own[name] = write(type, own, depth + 1, name);
      return own;
    }
    if (kind === 'switch') return inner(options.fields[earlier(options.compareTo)] ?? options.default ?? 'void');
    if (kind === 'array') {
      const { countType, count } = options;
      const length = countType ? number(few(), countType) : typeof count === 'string' ? earlier(count) : count;
      return repeat(length, () => inner(options.type));
    }
    if (kind === 'entityMetadataLoop')
      return put(
        [options.endVal],
        repeat(few(), () => inner(options.type)),
      );
    if (kind === 'topBitSetTerminatedArray')
      return repeat(2, (i) => put([i === 0 ? 0x83 : 1]) || inner(options.type[1][1].type));
    if (kind === 'registryEntryHolder') return number(below(2), 'varint') || inner(options.otherwise.type);
    if (kind === 'registryEntryHolderSet') {
      const count = number(below(3), 'varint');
      return count === 0 ? inner(options.base.type) : repeat(count - 1, () => inner(options.otherwise.type));
    }
    return inner(options ? ['switch', { ...types[kind][1], ...options }] : types[kind]);
  }

  if (!types[`packet_${packet}`]) return undefined;
  write(`packet_${packet}`, {}, 0);
  return join(parts);
}
