import { typedArrayName } from './checks.js';
import { expected, invalid, show } from './failure.js';
import { getOwn } from './own-keys.js';

/** Tags by name. Read it with `Nbt.get`, which does not look at the prototype. */
export interface NbtCompound {
  readonly type: 'compound';
  readonly value: Readonly<Record<string, NbtElement>>;
}

/** Tags in order. They may differ in type, which the game understands since 1.21.5. */
export interface NbtList {
  readonly type: 'list';
  readonly value: readonly NbtElement[];
  /** The stored type, set by the reader only where the elements do not imply it, so that it is written back. */
  readonly elementType?: NbtType;
}

/** An NBT tag, as plain data. */
export type NbtElement =
  | { readonly type: 'byte'; readonly value: number }
  | { readonly type: 'short'; readonly value: number }
  | { readonly type: 'int'; readonly value: number }
  | { readonly type: 'long'; readonly value: bigint }
  | { readonly type: 'float'; readonly value: number }
  | { readonly type: 'double'; readonly value: number }
  | { readonly type: 'string'; readonly value: string }
  | { readonly type: 'byteArray'; readonly value: Int8Array }
  | { readonly type: 'intArray'; readonly value: Int32Array }
  | { readonly type: 'longArray'; readonly value: BigInt64Array }
  | NbtList
  | NbtCompound;

/** The name of a kind of tag. */
export type NbtType = (typeof NBT_TYPES)[number];

/** The tag of one kind: `NbtOf<'int'>`. */
export type NbtOf<Type extends NbtType> = Extract<NbtElement, { type: Type }>;

/** The kinds of tag. The stored id of each is its index plus 1; 0 ends a compound. */
export const NBT_TYPES = [
  'byte',
  'short',
  'int',
  'long',
  'float',
  'double',
  'byteArray',
  'string',
  'list',
  'compound',
  'intArray',
  'longArray',
] as const;

/** The class that holds each kind of array. */
export const ARRAY_CLASSES = { byteArray: Int8Array, intArray: Int32Array, longArray: BigInt64Array };

const IDS = /* @__PURE__ */ new Map<unknown, number>(NBT_TYPES.map((type, index) => [type, index + 1]));

/** The stored id of a tag's type. Throws if it is not a tag. */
export function typeId(tag: { readonly type: NbtType }): number {
  const id = IDS.get(tag?.type);
  if (id !== undefined) return id;
  if (typeof tag?.type === 'string') throw invalid(`${show(tag.type)} is not a type of NBT tag`);
  throw expected('an NBT tag such as Nbt.int(1)', tag);
}

/** Whether `value` has the outer form of a tag. What is inside is checked when it is written. */
export function isElement(value: unknown): value is NbtElement {
  return IDS.has((value as NbtElement | undefined)?.type) && (value as NbtElement).value != null;
}

/** Whether `value` has the outer form of a compound. */
export function isCompound(value: unknown): value is NbtCompound {
  return isElement(value) && value.type === 'compound';
}

/** Returns the entries of a compound if they are a plain object: those of a `Map` would be lost. */
export function checkEntries(entries: NbtCompound['value']): NbtCompound['value'] {
  if (Object.prototype.toString.call(entries) !== '[object Object]') throw expected('a plain object of tags', entries);
  return entries;
}

/** Throws unless an array tag holds its own class of typed array. */
export function checkArray(tag: NbtOf<keyof typeof ARRAY_CLASSES>): void {
  const { name } = ARRAY_CLASSES[tag.type];
  if (typedArrayName(tag.value) !== name) throw expected(`a typed array of the class ${name}`, tag.value);
}

/** What is inside a compound of the form `{"": tag}`, which is how a list of mixed types stores an element. */
export function wrappedTag(tag: NbtElement): NbtElement | undefined {
  if (tag.type !== 'compound') return undefined;
  const inner = getOwn(tag.value, '');
  return inner && Object.keys(tag.value).length === 1 ? inner : undefined;
}

/** Whether an element of a list of compounds is stored inside a wrapper. */
export function needsWrapper(tag: NbtElement): boolean {
  return tag.type !== 'compound' || wrappedTag(tag) !== undefined;
}

/** The type that a list with these elements, one or more, is stored with. */
export function storedType(elements: readonly NbtElement[]): NbtType {
  const { type } = elements[0] as NbtElement;
  return elements.every((element) => element.type === type) ? type : 'compound';
}
