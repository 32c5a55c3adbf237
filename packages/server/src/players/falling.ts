import { BlockPos, type Vec3 } from '@twillmc/core';
import type { DamageSource } from '@twillmc/game';
import { wearsElytra } from '../living/armor.js';
import { effectLevel } from '../living/effect-level.js';
import type { ManagedPlayer } from './managed-player.js';

const SAFE_DISTANCE = 3;
const FALL: DamageSource = { type: 'minecraft:fall' };
const ENDS_A_FALL =
  /^minecraft:(water|lava|bubble_column|kelp\w*|\w*seagrass|ladder|\w*vines?(_plant)?|scaffolding|cobweb|powder_snow|sweet_berry_bush)$/;
const SOFT_GROUND: readonly (readonly [blocks: RegExp, share: number])[] = [
  [/^minecraft:slime_block$/, 0],
  [/^minecraft:(hay|honey)_block$/, 0.2],
  [/^minecraft:\w+_bed$/, 0.5],
];

function isHeldUp(player: ManagedPlayer): boolean {
  const { statusEffects, world } = player;
  if (player.allowFlying || wearsElytra(player)) return true;
  if (statusEffects.has('minecraft:slow_falling') || statusEffects.has('minecraft:levitation')) return true;
  const state = world.getBlockState(player.blockPos);
  return ENDS_A_FALL.test(state.block) || state.get('waterlogged') === 'true';
}

/** Follows a player's step from `from`, and hurts them when they land after a fall. The client says when that is. */
export function followFall(player: ManagedPlayer, from: Vec3, onGround: boolean): void {
  if (onGround && player.fallDistance === 0) return;
  const { x, y, z } = player.pos;
  const distance = isHeldUp(player) || y > from.y ? 0 : player.fallDistance + from.y - y;
  player.fallDistance = onGround ? 0 : distance;
  if (!onGround) return;
  const ground = player.world.getBlockState(BlockPos.of(x, y - 0.2, z));
  const [, share = 1] = SOFT_GROUND.find(([blocks]) => blocks.test(ground.block)) ?? [];
  const amount = Math.ceil((distance - SAFE_DISTANCE - effectLevel(player, 'minecraft:jump_boost')) * share - 1e-6);
  if (amount > 0) player.damage(FALL, amount);
}
