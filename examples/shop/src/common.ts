import { AttachmentRegistry } from '@twillmc/attachments';
import { ConfigOption, defineConfig } from '@twillmc/config';
import { Identifier } from '@twillmc/core';
import { z } from 'zod';

/** A player's coins. */
export const BALANCE = AttachmentRegistry.builder<number>()
  .persistent(z.int().min(0))
  .copyOnDeath()
  .buildAndRegister('shop:balance');

const ITEM = z.string().refine((id) => Identifier.tryParse(id) !== undefined, 'Expected an item, such as iron_ingot');
const COMMON = 'bread apple carrot potato torch coal oak_log birch_log cobblestone sand glass bricks string arrow';
const RARE = 'iron_ingot gold_ingot emerald diamond saddle name_tag';

/** What is for sale. */
export const CONFIG = defineConfig(
  'shop',
  {
    startingBalance: ConfigOption.integer(100, { min: 0 }),
    sellPercent: ConfigOption.integer(50, {
      min: 0,
      max: 100,
      comment: 'How much of its price the shop pays for an item.',
    }),
    prices: ConfigOption.of(
      z.record(ITEM, z.int32().min(1)),
      Object.fromEntries([...COMMON.split(' ').map((id) => [id, 4]), ...RARE.split(' ').map((id) => [id, 60])]),
      { comment: 'The coins that one of each item costs.' },
    ),
  },
  { side: 'server' },
);
