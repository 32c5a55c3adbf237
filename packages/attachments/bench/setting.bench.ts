import { AttachmentRegistry, AttachmentTarget } from '@twillmc/attachments';
import { compare, printTarget } from '@twillmc/benchmarks';
import { z } from 'zod';

const SETS = 20;
const Stacks = z.array(z.object({ item: z.string(), count: z.int32().min(1).max(99) })).max(54);
const CHEST = AttachmentRegistry.createPersistent('bench:chest', Stacks);
const chests = Array.from({ length: SETS }, (_, i) =>
  Array.from({ length: 54 }, (_, slot) => ({ item: `minecraft:item_${slot}`, count: 1 + ((i + slot) % 64) })),
);
const target = AttachmentTarget.of({});

const time = compare(
  'Setting a persistent attachment that holds 54 stacks',
  {
    'Twill: checks it, and keeps its tag': () => {
      for (const chest of chests) target.setAttached(CHEST, chest);
    },
    structuredClone: () => {
      for (const chest of chests) structuredClone(chest);
    },
  },
  { operations: SETS },
);
printTarget(
  'a persistent attachment, times structuredClone',
  time['Twill: checks it, and keeps its tag'] / time.structuredClone,
  { atMost: 0.3 },
);
