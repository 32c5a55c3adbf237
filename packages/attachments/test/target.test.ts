import { AttachmentRegistry, AttachmentSyncPredicate, AttachmentTarget } from '@twillmc/attachments';
import { Nbt, PacketCodecs } from '@twillmc/codec';
import { asMod, collectProblems, twillError } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';
import { z } from 'zod';

const PLAIN = AttachmentRegistry.create<string>('demo:plain');
const LIST = AttachmentRegistry.createDefaulted('demo:list', (): number[] => []);
const A = AttachmentRegistry.createPersistent('demo:a', z.int32().min(0));
const B = AttachmentRegistry.create<Record<string, number>>('demo:b', (builder) =>
  builder.persistent(z.record(z.string(), z.int32())),
);

const saved = (entries, others = {}) => Nbt.compound({ ...others, 'fabric:attachments': Nbt.compound(entries) });
function loaded(tag) {
  const target = AttachmentTarget.of({});
  target.readNbt(tag);
  return target;
}

test('reading does not create, and setting gives the previous value', () => {
  const holder = Object.freeze({});
  const target = AttachmentTarget.of(holder);
  expect([
    target.getAttached(LIST),
    target.hasAttached(LIST),
    target.getAttachedOrElse(PLAIN, 'else'),
    target.getAttachedOrGet(PLAIN, () => null),
  ]).toEqual([undefined, false, 'else', null]);
  expect(() => target.getAttachedOrThrow(PLAIN)).toThrow(twillError('NOT_ATTACHED', 'demo:plain'));
  expect([
    target.setAttached(PLAIN, 'a'),
    target.modifyAttached(PLAIN, (text) => `${text}b`),
    AttachmentTarget.of(holder).getAttachedOrThrow(PLAIN),
  ]).toEqual([undefined, 'a', 'ab']);
  expect([target.removeAttached(PLAIN), target.hasAttached(PLAIN), target.modifyAttached(PLAIN, () => '')]).toEqual([
    'ab',
    false,
    undefined,
  ]);
  expect([target.getAttachedOrElse(PLAIN, 'else'), target.setAttached(PLAIN, null), target.entries()]).toEqual([
    '',
    '',
    [],
  ]);
});

test('a first value is made once, and cannot be nothing', () => {
  const target = AttachmentTarget.of({});
  expect(target.getAttachedOrCreate(LIST)).toBe(target.getAttachedOrCreate(LIST, () => [1]));
  expect(AttachmentTarget.of({}).getAttachedOrCreate(LIST)).not.toBe(target.getAttached(LIST));
  expect([target.getAttachedOrSet(A, 0), target.getAttachedOrSet(A, 5)]).toEqual([0, 0]);
  expect(() => target.getAttachedOrCreate(PLAIN)).toThrow(twillError('NO_INITIALIZER'));
  expect(() => target.getAttachedOrSet(PLAIN, null)).toThrow(twillError('INVALID_VALUE'));
});

test('mistakes throw at once', () => {
  const target = AttachmentTarget.of({});
  target.setAttached(A, 1);
  expect(() => target.setAttached(A, -1)).toThrow(twillError('INVALID_VALUE', 'demo:a'));
  expect(target.getAttached(A)).toBe(1);
  expect(() => target.setAttached('demo:a', 1)).toThrow(twillError('INVALID_ARGUMENT'));
  expect(() => AttachmentTarget.of(undefined)).toThrow(twillError('INVALID_ARGUMENT'));
  expect(() => AttachmentRegistry.create('demo:a')).toThrow(twillError('DUPLICATE_ID'));
  expect(() => AttachmentRegistry.createPersistent('demo:c', z.any())).toThrow(twillError('UNSUPPORTED_SCHEMA'));
  const synced = AttachmentRegistry.builder().syncWith(PacketCodecs.BOOL, AttachmentSyncPredicate.all());
  expect(() => synced.buildAndRegister(`demo:${'a'.repeat(252)}`)).toThrow(twillError('INVALID_ARGUMENT', '256'));
  expect(() => synced.migrateFrom(z.string(), Boolean).buildAndRegister('demo:c')).toThrow(
    twillError('INVALID_ARGUMENT', 'not persistent'),
  );
});

test('changes are announced for the object and for the type, but not an equal number', () => {
  const [holder, log] = [{}, []];
  const target = AttachmentTarget.of(holder);
  target.onAttachedSet(A).register((before, after) => log.push(`own ${before} ${after}`));
  asMod('demo', () =>
    [A, LIST].map(({ changed }) =>
      changed.register((who, before, after) => log.push(`${who === holder} ${before} ${after}`)),
    ),
  );
  for (const value of [1, 1, null, null]) target.setAttached(A, value);
  AttachmentTarget.of({}).setAttached(A, 2);
  target.getAttachedOrCreate(LIST).push(7);
  target.markChanged(LIST);
  expect(log).toEqual([
    'own undefined 1',
    'true undefined 1',
    'own 1 undefined',
    'true 1 undefined',
    'false undefined 2',
    'true undefined ',
    'true 7 7',
  ]);
});

test('only persistent values are written, and with none the key is left out', () => {
  const target = AttachmentTarget.of({});
  target.setAttached(PLAIN, 'x');
  expect(target.writeNbt(saved({ 'demo:a': Nbt.int(1) }, { id: Nbt.int(1) }))).toEqual(
    Nbt.compound({ id: Nbt.int(1) }),
  );
});

test('unknown and unreadable entries are reported once by id, and kept', () => {
  const problems = collectProblems();
  const tag = saved({
    'demo:a': Nbt.int(7),
    'demo:b': Nbt.list([Nbt.int(1)]),
    'gone:c': Nbt.long(3n),
    'demo:plain': Nbt.string('x'),
  });
  const targets = Array.from({ length: 1000 }, () => loaded(tag));
  expect([targets[999].entries(), targets[999].writeNbt()]).toEqual([[['demo:a', 7]], tag]);
  expect(problems.map(({ code, id }) => `${code} ${id}`)).toEqual([
    'UNREADABLE_ATTACHMENT demo:b',
    'UNKNOWN_ATTACHMENT gone:c',
    'UNREADABLE_ATTACHMENT demo:plain',
  ]);

  // A mod that finds no value sets a new one, which must not cost the old.
  targets[0].setAttached(B, { x: 1 });
  const once = targets[0].writeNbt();
  expect(Nbt.stringify(Nbt.get(once, 'twill:unreadable'))).toBe('[{data:[1],from:"demo:b"}]');
  expect([targets[0].writeNbt(once), loaded(once).writeNbt(once)]).toEqual([once, once]);
});

test('a type that is registered later, or again, finds its saved value', () => {
  collectProblems();
  const target = loaded(saved({ 'late:a': Nbt.int(7) }));
  asMod('late', (scope) => {
    target.modifyAttached(AttachmentRegistry.createPersistent('late:a', z.int32()), (value) => value + 1);
    scope.dispose();
  });
  expect(target.getAttached(asMod('late', () => AttachmentRegistry.createPersistent('late:a', z.int32())))).toBe(8);
});

test('older shapes are migrated, and saved in the new one', () => {
  const problems = collectProblems();
  const type = AttachmentRegistry.builder<{ mana: number; school: string }>()
    .persistent(z.object({ mana: z.int32().min(0), school: z.string() }))
    .migrateFrom(z.object({ mana: z.int32() }), ({ mana }) => ({ mana, school: 'fire' }))
    .migrateFrom(z.int32(), (mana) => ({ mana, school: 'none' }))
    .buildAndRegister('demo:magic');
  const targets = [Nbt.int(3), Nbt.compound({ mana: Nbt.int(4) }), Nbt.int(-1)].map((old) =>
    loaded(saved({ 'demo:magic': old })),
  );
  expect(targets.map((target) => target.getAttached(type))).toEqual([
    { mana: 3, school: 'none' },
    { mana: 4, school: 'fire' },
    undefined,
  ]);
  expect(
    targets.map((target) => Nbt.stringify(target.writeNbt().value['fabric:attachments'].value['demo:magic'])),
  ).toEqual(['{mana:3,school:"none"}', '{mana:4,school:"fire"}', '-1']);
  expect(problems).toMatchObject([{ id: 'demo:magic' }]);
});

test('a value that is spoilt in place is saved as it last was', () => {
  const problems = collectProblems();
  const target = AttachmentTarget.of({});
  target.getAttachedOrSet(B, { x: 1 }).x = 0.5;
  expect(target.writeNbt()).toEqual(saved({ 'demo:b': Nbt.compound({ x: Nbt.int(1) }) }));
  expect(problems).toMatchObject([{ code: 'UNSAVABLE_ATTACHMENT', id: 'demo:b' }]);
});

test.each(['getAttached', 'getAttachedOrCreate', 'getAttachedOrThrow', 'setAttached', 'onAttachedSet'])(
  '%s says what is wrong with a type that was never registered',
  (method) => {
    const use = (type) => () => AttachmentTarget.of({})[method](type);
    expect(use(AttachmentRegistry.builder())).toThrow(twillError('INVALID_ARGUMENT', '.buildAndRegister(id)'));
    expect(use('demo:a')).toThrow(twillError('INVALID_ARGUMENT', 'demo:a is not a type'));
    expect(use({})).toThrow(twillError('INVALID_ARGUMENT', 'This object is not a type'));
    expect(use(undefined)).toThrow(twillError('INVALID_ARGUMENT', 'undefined is not a type'));
  },
);
