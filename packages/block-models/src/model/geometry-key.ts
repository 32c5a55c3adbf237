declare const composed: unique symbol;

/** Stands for exactly one geometry, among all models. Keys are compared with `===`: an object, or `GeometryKey.of`. */
export type GeometryKey = object | (string & { readonly [composed]: true });

const objectNumbers = /* @__PURE__ */ new WeakMap<object, number>();
let objectsSeen = 0;

function tokenOf(part: unknown): string {
  if (typeof part === 'string') return `${part.length}"${part}`;
  if (Object(part) !== part) return String(part);
  let number = objectNumbers.get(part as object);
  if (number === undefined) {
    number = ++objectsSeen;
    objectNumbers.set(part as object, number);
  }
  return `#${number}`;
}

/** Makes geometry keys. */
export const GeometryKey = {
  /**
   * A key that equals every other key with the same owner and parts. Objects count by identity.
   *
   * @param owner - The model, which keeps its keys apart from other models'.
   * @param parts - Every value that the geometry depends on.
   * @example
   * class Pipe extends BlockStateModel {
   *   override createGeometryKey(view: BlockRenderView, pos: BlockPos): GeometryKey {
   *     return GeometryKey.of(this, view.getBlockState(BlockPos.offset(pos, 'up')).isAir);
   *   }
   * }
   */
  of(owner: object, ...parts: (object | string | number | boolean | undefined)[]): GeometryKey {
    let key = tokenOf(owner);
    for (const part of parts) key += `,${tokenOf(part)}`;
    return key as GeometryKey;
  },
};
