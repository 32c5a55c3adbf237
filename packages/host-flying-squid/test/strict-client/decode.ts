import minecraftData from 'minecraft-data';
import { Complaint, complain, demand, type Reader } from './reader.js';

export const game = minecraftData('1.21.4');

// The table has the last two the other way round.
const PLAYER_INFO_ACTIONS = `add_player initialize_chat update_game_mode update_listed update_latency
  update_display_name update_list_order update_hat`.split(/\s+/);

function finite(value: number) {
  return Number.isFinite(value) ? value : complain(`a number is ${value}`);
}

const SIMPLE = {
  void: () => undefined,
  varint: (reader) => reader.varint(),
  varlong: (reader) => reader.varlong(),
  u8: (reader) => reader.u8(),
  i8: (reader) => reader.take(1).readInt8(),
  u16: (reader) => reader.take(2).readUInt16BE(),
  i16: (reader) => reader.take(2).readInt16BE(),
  u32: (reader) => reader.take(4).readUInt32BE(),
  i32: (reader) => reader.take(4).readInt32BE(),
  u64: (reader) => reader.take(8).readBigUInt64BE(),
  i64: (reader) => reader.take(8).readBigInt64BE(),
  f32: (reader) => finite(reader.take(4).readFloatBE()),
  f64: (reader) => finite(reader.take(8).readDoubleBE()),
  bool: (reader) => [false, true][reader.u8()] ?? complain('a flag is neither 0 nor 1'),
  string: (reader) => reader.string(),
  UUID: (reader) =>
    reader
      .take(16)
      .toString('hex')
      .replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'),
  restBuffer: (reader) => reader.take(reader.left),
  anonymousNbt: (reader) => reader.nbt() ?? complain('NBT is missing'),
  anonOptionalNbt: (reader) => reader.nbt(),
};

/** Sees each value of a named type, with the name of the field that holds it. */
export type Inspect = (type: string, value, field: string) => void;

/** Reads any packet by its field list, and forgives nothing. */
export class Decoder {
  readonly #types;
  #reader: Reader;
  /** The containers being read, the innermost last. */
  #scopes = [];

  constructor(
    phase: string,
    direction: 'toClient' | 'toServer',
    readonly inspect: Inspect = () => {},
  ) {
    this.#types = { ...game.protocol.types, ...game.protocol[phase][direction].types };
  }

  /** Reads a packet's id. */
  name(reader: Reader): string {
    const id = reader.varint();
    const { mappings } = this.#types.packet[1][0].type[1];
    return mappings[`0x${id.toString(16).padStart(2, '0')}`] ?? complain(`this phase has no packet ${id}`);
  }

  /** The id of a packet. */
  id(name: string) {
    const { mappings } = this.#types.packet[1][0].type[1];
    return Number(Object.keys(mappings).find((id) => mappings[id] === name));
  }

  /** Reads the rest of a packet. */
  fields(name: string, reader: Reader) {
    this.#reader = reader;
    this.#scopes = [];
    const fields = this.#read(this.#types.packet[1][1].type[1].fields[name], name);
    demand(reader.left === 0, `${reader.left} bytes are left over`);
    return fields;
  }

  #read(type, field: string) {
    if (typeof type !== 'string') return this.#compose(type[0], type[1], field);
    const value = SIMPLE[type] ? SIMPLE[type](this.#reader) : this.#read(this.#types[type], field);
    this.inspect(type, value, field);
    return value;
  }

  #lookUp(path: string) {
    const steps = path.split('/');
    const scope = this.#scopes.at(-1 - steps.filter((step) => step === '..').length);
    return steps.filter((step) => step !== '..').reduce((value, step) => value[step], scope);
  }

  #count({ count, countType }) {
    const length = countType ? this.#read(countType, '') : typeof count === 'string' ? this.#lookUp(count) : count;
    demand(length >= 0 && length <= this.#reader.left, `a list of ${length} does not fit in what is left`);
    return length;
  }

  #compose(kind: string, options, field: string) {
    const reader = this.#reader;
    switch (kind) {
      case 'container':
        return this.#container(options);
      case 'array':
        if (options.type === 'u8') return reader.take(this.#count(options));
        return Array.from({ length: this.#count(options) }, () => this.#read(options.type, field));
      case 'buffer':
        return reader.take(this.#count(options));
      case 'option':
        return SIMPLE.bool(reader) ? this.#read(options, field) : undefined;
      case 'mapper': {
        const id = this.#read(options.type, field);
        return options.mappings[id] ?? complain(`there is no ${field} ${id}`);
      }
      case 'switch': {
        const key = this.#lookUp(options.compareTo);
        // A component's or entity datum's value is known by its type.
        return this.#read(options.fields[key] ?? options.default ?? 'void', options.compareTo === 'type' ? key : field);
      }
      case 'bitfield':
        return this.#bitfield(options);
      case 'bitflags': {
        const bits = this.#read(options.type, field);
        const names = options.flags.includes('add_player') ? PLAYER_INFO_ACTIONS : options.flags;
        return Object.fromEntries(names.map((name, bit) => [name, ((bits >> bit) & 1) === 1]));
      }
      case 'entityMetadataLoop': {
        const entries = [];
        while (reader.bytes[reader.at] !== options.endVal) entries.push(this.#read(options.type, field));
        reader.u8();
        return entries;
      }
      case 'topBitSetTerminatedArray': {
        const entries = [];
        do entries.push(this.#read(options.type, field));
        while (entries.at(-1).slot < 0);
        return entries.map((entry) => ({ ...entry, slot: entry.slot & 0x7f }));
      }
      case 'registryEntryHolder': {
        const id = reader.varint() - 1;
        return id === -1 ? { inline: this.#read(options.otherwise.type, field) } : { id };
      }
      case 'registryEntryHolderSet': {
        const length = reader.varint() - 1;
        return length === -1 ? { tag: reader.string() } : { ids: Array.from({ length }, () => reader.varint()) };
      }
      default:
        throw new Error(`The strict client cannot read a ${kind}`);
    }
  }

  #container(members) {
    const value = {};
    for (const { name, type, anon } of members) {
      this.#scopes.push(value);
      try {
        const member = this.#read(type, name);
        if (anon) Object.assign(value, member);
        else value[name] = member;
      } catch (error) {
        if (error instanceof Complaint && name) error.message = `${name}: ${error.message}`;
        throw error;
      }
      this.#scopes.pop();
    }
    return value;
  }

  #bitfield(members) {
    let left = members.reduce((sum, { size }) => sum + size, 0);
    const bits = BigInt(`0x${this.#reader.take(left / 8).toString('hex')}`);
    const value = {};
    for (const { name, size, signed } of members) {
      left -= size;
      value[name] = Number((signed ? BigInt.asIntN : BigInt.asUintN)(size, bits >> BigInt(left)));
    }
    return value;
  }
}
