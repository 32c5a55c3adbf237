import { EventEmitter } from 'node:events';
import { Mixin } from '@twillmc/mixin';
import { expectTypeOf, test } from 'vitest';

declare class Player {
  private constructor();
  static find(name: string): Player | undefined;
  health: number;
  onDeath?: (cause: string) => void;
  damage(amount: number, source?: string): boolean;
  tick(): void;
}
declare const player: Player;

test('this, arguments and result come from the method', () => {
  Mixin.of(Player).atHead('damage', function (ci, amount, source) {
    expectTypeOf(this).toEqualTypeOf<Player>();
    expectTypeOf(amount).toEqualTypeOf<number>();
    expectTypeOf(source).toEqualTypeOf<string | undefined>();
    ci.cancel(false);
    // @ts-expect-error the caller expects a result
    ci.cancel();
  });
  Mixin.of(player).atHead('tick', (ci) => ci.cancel());
  Mixin.of(player).atHead('onDeath', (_, cause) => expectTypeOf(cause).toEqualTypeOf<string>());
  Mixin.ofStatic(Player).atReturn('find', (ci) => expectTypeOf(ci.returnValue).toEqualTypeOf<Player | undefined>());
  Mixin.of(new EventEmitter()).wrap('emit', (original, name, ...args) => original(name, ...args));
  Mixin.of(EventEmitter).atHead('emit', (ci) => ci.cancel(true));
  Mixin.of(Map).atReturn('has', (ci) => expectTypeOf(ci.returnValue).toEqualTypeOf<boolean>());
  Mixin.of(JSON.parse('{}')).wrap('untyped', (original, first) => original(first));
});

test('wrong names and results do not compile', () => {
  // @ts-expect-error not a method
  Mixin.of(Player).atHead('health', () => {});
  // @ts-expect-error static
  Mixin.of(Player).atHead('find', () => {});
  // @ts-expect-error not a boolean
  Mixin.of(Player).wrap('damage', () => 'no');
  // @ts-expect-error not a number
  Mixin.of(Player).wrap('damage', (original) => original('1'));
});
