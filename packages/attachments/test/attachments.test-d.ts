import { AttachmentRegistry, AttachmentSyncPredicate, AttachmentTarget } from '@twillmc/attachments';
import { PacketCodecs } from '@twillmc/codec';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

test('a value has the type of its attachment', () => {
  const level = AttachmentRegistry.builder<number>()
    .initializer(() => 20)
    .persistent(z.int32())
    .buildAndRegister('demo:level');
  const name = AttachmentRegistry.createPersistent('demo:name', z.string());
  const target = AttachmentTarget.of({});
  expectTypeOf(target.getAttachedOrCreate(level)).toEqualTypeOf<number>();
  expectTypeOf(target.getAttached(name)).toEqualTypeOf<string | undefined>();
  expectTypeOf(target.getAttachedOrElse(name, null)).toEqualTypeOf<string | null>();
  // @ts-expect-error: it holds a number
  target.setAttached(level, 'full');
  // @ts-expect-error: it has no initializer
  target.getAttachedOrCreate(name);
  // @ts-expect-error: the schema is of another type
  AttachmentRegistry.builder<number>().persistent(z.string());
  // @ts-expect-error: the codec is of another type
  AttachmentRegistry.builder<number>().syncWith(PacketCodecs.STRING, AttachmentSyncPredicate.all());
});
