import { AttachmentRegistry, AttachmentTarget } from '@twillmc/attachments';
import { ChunkPos, type Vec3 } from '@twillmc/core';
import {
  ActionBar,
  type ActionResult,
  ArgumentTypes,
  AttackBlockCallback,
  AttackEntityCallback,
  CommandError,
  CommandManager,
  Permissions,
  PlayerBlockBreakEvents,
  PlayerBlockPlaceEvents,
  PlayerItemEvents,
  PlayerMoveEvents,
  type ServerCommandSource,
  ServerLivingEntityEvents,
  ServerPlayerEntity,
  type ServerWorld,
  Title,
  UseBlockCallback,
  UseEntityCallback,
} from '@twillmc/game';
import { text } from '@twillmc/text';
import { z } from 'zod';

const claimSchema = z.object({ owner: z.uuid(), ownerName: z.string(), trusted: z.array(z.uuid()) });
type Claim = z.infer<typeof claimSchema>;

/** Saved with its chunk. */
const CLAIM = AttachmentRegistry.builder<Claim>().persistent(claimSchema).buildAndRegister('claims:claim');

function claimAt(world: ServerWorld, pos: Vec3): Claim | undefined {
  const chunk = world.getChunk(ChunkPos.containing(pos));
  return chunk && AttachmentTarget.of(chunk).getAttached(CLAIM);
}

function mayChange(player: ServerPlayerEntity, pos: Vec3): boolean {
  const claim = claimAt(player.world, pos);
  if (!claim || claim.owner === player.uuid || claim.trusted.includes(player.uuid)) return true;
  return Permissions.check(player, 'claims.bypass', 4);
}

/** Like `mayChange`, and tells a player who may not whose land it is. */
function mayChangeOrWarn(player: ServerPlayerEntity, pos: Vec3): boolean {
  if (mayChange(player, pos)) return true;
  ActionBar.show(player, text`<red>This land is ${claimAt(player.world, pos)?.ownerName ?? ''}'s`);
  return false;
}

function clickResult(player: ServerPlayerEntity, pos: Vec3): ActionResult {
  return mayChangeOrWarn(player, pos) ? 'pass' : 'fail';
}

/** Replaces the claim of the chunk that a command's player stands in, unless it is somebody else's. */
function changeClaim(source: ServerCommandSource, change: (claim: Claim) => Claim | undefined): void {
  const { player } = source;
  const chunk = player?.world.getChunk(ChunkPos.containing(player.pos));
  if (!player || !chunk) throw new CommandError('Only a player can do that');
  const claim = claimAt(player.world, player.pos) ?? { owner: player.uuid, ownerName: player.name, trusted: [] };
  if (claim.owner !== player.uuid) throw new CommandError(`This chunk is ${claim.ownerName}'s`);
  AttachmentTarget.of(chunk).setAttached(CLAIM, change(claim));
}

/** Protects claimed chunks, and tells players whose land they enter. */
export default function initialize(): void {
  // Ahead of other mods, which would otherwise act on the click first.
  UseBlockCallback.EVENT.addPhaseOrdering('claims:protect', 'fabric:default');
  UseBlockCallback.EVENT.register('claims:protect', (player, _world, _hand, hit) => clickResult(player, hit.blockPos));
  AttackBlockCallback.EVENT.register((player, _world, _hand, pos) => clickResult(player, pos));
  PlayerBlockBreakEvents.BEFORE.register((_world, player, pos) => mayChangeOrWarn(player, pos));
  PlayerBlockPlaceEvents.BEFORE.register((_world, player, pos) => mayChangeOrWarn(player, pos));
  PlayerItemEvents.ALLOW_PICKUP.register((player, _stack, item) => mayChange(player, item.pos));
  UseEntityCallback.EVENT.register((player, _world, _hand, entity) => clickResult(player, entity.pos));
  AttackEntityCallback.EVENT.register((player, _world, _hand, entity) => clickResult(player, entity.pos));
  // Another mod may deal damage for a player without an attack, such as with a wand.
  ServerLivingEntityEvents.ALLOW_DAMAGE.register(
    (entity, { attacker }) => !(attacker instanceof ServerPlayerEntity) || mayChangeOrWarn(attacker, entity.pos),
  );

  PlayerMoveEvents.AFTER_MOVE.register((player, from, to) => {
    if (ChunkPos.key(ChunkPos.containing(from)) === ChunkPos.key(ChunkPos.containing(to))) return;
    const claim = claimAt(player.world, to);
    if (claim?.owner === claimAt(player.world, from)?.owner) return;
    Title.show(player, claim ? text`<gold>${claim.ownerName}'s land` : text`<green>Wilderness`, { stay: 30 });
  });

  CommandManager.register('claim', {
    description: 'Claims the chunk that you stand in',
    permission: 'claims.claim',
    executes(_, source) {
      changeClaim(source, (claim) => claim);
      source.sendFeedback('This chunk is yours');
    },
  });
  CommandManager.register('unclaim', {
    description: 'Gives up the chunk that you stand in',
    executes(_, source) {
      changeClaim(source, () => undefined);
      source.sendFeedback('This chunk is free');
    },
  });
  CommandManager.register('trust', {
    description: 'Lets a player build in the chunk that you stand in, and claims it',
    permission: 'claims.claim',
    args: { friend: ArgumentTypes.player() },
    executes({ friend }, source) {
      changeClaim(source, (claim) => ({ ...claim, trusted: [...new Set([...claim.trusted, friend.uuid])] }));
      source.sendFeedback(`${friend.name} may build here`);
    },
  });
}
