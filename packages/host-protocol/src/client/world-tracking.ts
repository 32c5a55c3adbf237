import { Identifier } from '@twillmc/core';
import { Chunk, type MinecraftClient } from '@twillmc/game';
import { ClientHost, WorldHost } from '@twillmc/game/host';
import type { Client } from 'minecraft-protocol';
import type { Fields } from '../client-internals.js';
import type { ServerContent } from '../content/server-content.js';
import { ProtocolEntity, ProtocolPlayer, ProtocolWorld, type WorldSource } from './client-game.js';

const KEEP_ATTRIBUTES = 0x01;

/** Gives a client a new player object for a `login` or `respawn` packet, in a new world if its name has changed. */
export function enterWorld(game: MinecraftClient, client: Client, source: WorldSource, fields: Fields): void {
  const name = (fields.worldState as { name: string } | undefined)?.name ?? (fields.worldName as string);
  const id = Identifier.tryParse(name) ?? 'minecraft:overworld';
  const world = game.world?.id === id ? (game.world as ProtocolWorld) : new ProtocolWorld(game, id, source);
  const entityId = (fields.entityId as number | undefined) ?? game.player?.id ?? 0;
  const player = new ProtocolPlayer(world, entityId, client.uuid, client.username);
  ClientHost.setPlayer(game, player, (Number(fields.copyMetadata) & KEEP_ATTRIBUTES) !== 0);
}

function forgetEntity(world: ProtocolWorld, id: number): void {
  const entity = world.entities.get(id);
  if (entity instanceof ProtocolEntity) WorldHost.removeEntity(entity);
}

function forgetChunk(world: ProtocolWorld, x: unknown, z: unknown): void {
  const chunk = world.getChunk({ x: x as number, z: z as number });
  if (chunk) WorldHost.removeChunk(chunk);
}

function spawnEntity(world: ProtocolWorld, type: Identifier, fields: Fields): void {
  const {
    entityId: id,
    x,
    y,
    z,
    yaw,
    pitch,
  } = fields as Record<'entityId' | 'x' | 'y' | 'z' | 'yaw' | 'pitch', number>;
  forgetEntity(world, id);
  if (world.entities.has(id)) return;
  const identity = { id, uuid: (fields.objectUUID ?? fields.playerUUID) as string, type };
  // Angles come in 256ths of a turn.
  WorldHost.addEntity(
    new ProtocolEntity(world, identity, { pos: { x, y, z }, yaw: (yaw * 360) / 256, pitch: (pitch * 360) / 256 }),
  );
}

/** Follows which entities and chunks a client has. Call it after the client library has handled the packet. */
export function trackWorld(world: ProtocolWorld, content: ServerContent, name: string, fields: Fields): void {
  if (name === 'spawn_entity') spawnEntity(world, content.entityType(fields.type as number), fields);
  else if (name === 'named_entity_spawn') spawnEntity(world, 'minecraft:player', fields);
  else if (name === 'entity_destroy') for (const id of fields.entityIds as number[]) forgetEntity(world, id);
  else if (name === 'unload_chunk') forgetChunk(world, fields.chunkX, fields.chunkZ);
  else if (name === 'map_chunk') {
    forgetChunk(world, fields.x, fields.z);
    const chunk = new Chunk(world, { x: fields.x as number, z: fields.z as number });
    world.source.createBlockEntities(chunk);
    WorldHost.addChunk(chunk);
  }
}
