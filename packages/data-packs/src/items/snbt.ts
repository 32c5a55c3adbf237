import { Nbt, type NbtElement } from '@twillmc/codec';

const MAX_DEPTH = 64;
const TOKEN = /\s*("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\[[BIL];|[\w.+-]+|\S|$)/sy;
const INTEGER = /^([-+]?\d+)([bsl]?)$/i;
const DECIMAL = /^([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)([fd]?)$/i;

function unquoted(token: string): string {
  if (/^["'].+/s.test(token)) return token.slice(1, -1).replace(/\\(.)/gs, '$1');
  if (/^[\w.+-]+$/.test(token)) return token;
  throw new SyntaxError(token === '' ? 'it ends too early' : `${token} is out of place`);
}

function scalarOf(token: string): NbtElement {
  if (token === 'true' || token === 'false') return Nbt.byte(token === 'true');
  const [, whole, width = ''] = INTEGER.exec(token.toLowerCase()) ?? [];
  if (whole && width === 'l') return Nbt.long(BigInt(whole));
  if (whole) return (width === 'b' ? Nbt.byte : width === 's' ? Nbt.short : Nbt.int)(Number(whole));
  const [, decimal, precision] = DECIMAL.exec(token.toLowerCase()) ?? [];
  if (decimal) return (precision === 'f' ? Nbt.float : Nbt.double)(Number(decimal));
  return Nbt.string(unquoted(token));
}

/** Reads NBT in the text form that commands use. Throws if it is malformed. */
export function parseSnbt(text: string): NbtElement {
  let offset = 0;
  const next = (): string => {
    TOKEN.lastIndex = offset;
    const token = TOKEN.exec(text)?.[1] ?? '';
    offset = TOKEN.lastIndex;
    return token;
  };
  const expect = (token: string, wanted: string): void => {
    if (token !== wanted) throw new SyntaxError(`${wanted || 'the end'} is expected, not ${token || 'the end'}`);
  };
  const until = <Part>(end: string, read: (first: string) => Part): Part[] => {
    const parts: Part[] = [];
    for (let token = next(); token !== end; token = next()) {
      parts.push(read(token));
      const separator = next();
      if (separator === end) break;
      expect(separator, ',');
    }
    return parts;
  };
  const element = (token: string, depth: number): NbtElement => {
    if (depth > MAX_DEPTH) throw new SyntaxError(`it is nested more than ${MAX_DEPTH} deep`);
    const entry = (key: string): [string, NbtElement] => {
      expect(next(), ':');
      return [unquoted(key), element(next(), depth + 1)];
    };
    if (token === '{') return Nbt.compound(Object.fromEntries(until('}', entry)));
    if (token === '[') return Nbt.list(until(']', (first) => element(first, depth + 1)));
    if (token === '[L;') return Nbt.longArray(until(']', (first) => BigInt(scalarOf(first).value as bigint)));
    if (token !== '[B;' && token !== '[I;') return scalarOf(token);
    return (token === '[B;' ? Nbt.byteArray : Nbt.intArray)(until(']', (first) => Number(scalarOf(first).value)));
  };
  const root = element(next(), 0);
  expect(next(), '');
  return root;
}
