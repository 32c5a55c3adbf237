import { Block } from '@twillmc/content';
import { expectTypeOf, test } from 'vitest';

test("a block's properties are typed from its definition to its hooks", () => {
  const lamp = Block.register('demo:lamp', {
    properties: { lit: [false, true], color: ['red', 'blue'] },
    luminance: ({ lit }) => (lit ? 15 : 0),
    onUse(placed) {
      expectTypeOf(placed.properties.color).toEqualTypeOf<'red' | 'blue'>();
      // @ts-expect-error It has no such colour.
      placed.set({ color: 'green' });
      return 'success';
    },
    blockEntity: {
      getTicker(placed) {
        expectTypeOf(placed.properties.lit).toEqualTypeOf<boolean>();
        return undefined;
      },
    },
  });
  // @ts-expect-error It has no such property.
  lamp.getState({ level: 1 });
});
