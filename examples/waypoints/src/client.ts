import { ConfigOption, defineConfig } from '@twillmc/config';
import { createConfigScreen } from '@twillmc/config-screen';
import {
  ArgumentTypes,
  ClientCommandManager,
  type ClientCommandSource,
  type ClientPlayerEntity,
  HudElementRegistry,
  KeyBinding,
  KeyBindingHelper,
  type MinecraftClient,
} from '@twillmc/game';
import { text } from '@twillmc/text';
import { z } from 'zod';

const ARROWS = ['↑', '↗', '→', '↘', '↓', '↙', '←', '↖'];

const WAYPOINT = z.object({ name: z.string(), world: z.string(), x: z.int(), y: z.int(), z: z.int() });
type Waypoint = z.infer<typeof WAYPOINT>;

const CONFIG = defineConfig(
  'waypoints',
  { color: ConfigOption.color('gold', { name: 'Colour' }), waypoints: ConfigOption.list(WAYPOINT, []) },
  { side: 'client' },
);

function waypointsOf(client: MinecraftClient): readonly Waypoint[] {
  return CONFIG.of(client).values.waypoints;
}

/** Puts a waypoint in place of the one with this name, or only removes that. */
function replaceWaypoint(client: MinecraftClient, name: string, ...added: Waypoint[]): Promise<void> {
  const config = CONFIG.of(client);
  config.set('waypoints', [...waypointsOf(client).filter((other) => other.name !== name), ...added]);
  return config.save();
}

function mark(client: MinecraftClient, player: ClientPlayerEntity, name: string, pos = player.blockPos): Promise<void> {
  client.showMessage(text`Marked <gold>${name}</gold> at ${pos.x}, ${pos.y}, ${pos.z}`);
  return replaceWaypoint(client, name, { name, world: player.world.id, ...pos });
}

function directionsTo(
  { name, x, y, z }: Waypoint,
  { blockPos, yaw }: ClientPlayerEntity,
): { distance: number; line: string } {
  const distance = Math.round(Math.hypot(x - blockPos.x, y - blockPos.y, z - blockPos.z));
  // A yaw of 0 is south, and 90 is west.
  const turn = (Math.atan2(blockPos.x - x, z - blockPos.z) * 180) / Math.PI - yaw;
  const arrow = ARROWS.at(Math.round(turn / 45) % ARROWS.length);
  return { distance, line: distance === 0 ? `${name}: here` : `${name}: ${distance} m ${arrow}` };
}

/** The ways to the waypoints in the player's world, nearest first. */
function listDirections(client: MinecraftClient, player: ClientPlayerEntity): string[] {
  return waypointsOf(client)
    .filter(({ world }) => world === player.world.id)
    .map((waypoint) => directionsTo(waypoint, player))
    .sort((a, b) => a.distance - b.distance)
    .map(({ line }) => line);
}

function openSettings(client: MinecraftClient): void {
  client.setScreen(createConfigScreen(CONFIG.of(client)));
}

/**
 * Marks places with a key or a command, and shows the way to the nearest. The server needs no mod, and learns nothing.
 */
export default function initialize(): void {
  const markKey = KeyBindingHelper.registerKeyBinding(
    new KeyBinding('key.waypoints.mark', 'key.keyboard.b', 'Waypoints'),
  );
  markKey.PRESSED.register(async (client) => {
    if (client.player) await mark(client, client.player, 'Last mark');
  });
  const settingsKey = new KeyBinding('key.waypoints.settings', 'key.keyboard.o', 'Waypoints');
  KeyBindingHelper.registerKeyBinding(settingsKey).PRESSED.register(openSettings);

  ClientCommandManager.register('waypoint add', {
    description: 'Marks where you stand, or another place',
    args: { name: ArgumentTypes.string(), pos: ArgumentTypes.optional(ArgumentTypes.blockPos()) },
    executes: ({ name, pos }, { client, player }) => mark(client, player, name, pos),
  });
  ClientCommandManager.register('waypoint remove', {
    args: {
      name: ArgumentTypes.oneOf(({ client }: ClientCommandSource) => waypointsOf(client).map(({ name }) => name)),
    },
    executes({ name }, source) {
      source.sendFeedback(`Removed ${name}`);
      return replaceWaypoint(source.client, name);
    },
  });
  ClientCommandManager.register('waypoint list', {
    aliases: ['waypoints'],
    executes: (_, { client, player, sendFeedback }) =>
      sendFeedback(listDirections(client, player).join('\n') || 'None here'),
  });
  ClientCommandManager.register('waypoint settings', { executes: (_, { client }) => openSettings(client) });

  HudElementRegistry.addLast('waypoints:nearest', (player, client) => {
    const [nearest] = listDirections(client, player);
    if (nearest === undefined) return undefined;
    const color = CONFIG.of(client).values.color & 0xffffff;
    return { anchor: 'top', widgets: [{ type: 'text', text: nearest, color }] };
  });
}
