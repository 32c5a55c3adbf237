import type { ServerSettings } from '@twillmc/game';
import type { MinecraftVersion, NetworkLimits } from '@twillmc/networking';
import {
  type AdminChoices,
  administer,
  checkViewDistance,
  type GameData,
  type GameWorld,
  ManagedServer,
  type ManagedSettings,
  withContent,
} from '@twillmc/server/internal';
import { APPROXIMATE_DATA } from './approximate-data.js';
import { SandboxWorld } from './sandbox-world.js';
import type { Session } from './session.js';

/** Everything that a sandbox is made from, with the defaults filled in. */
export interface GameSettings extends ManagedSettings, AdminChoices {
  readonly minecraftVersion: MinecraftVersion;
  readonly limits: Partial<NetworkLimits> | undefined;
}

/** The sandbox as mods see it. */
export class SandboxGame extends ManagedServer {
  readonly minecraftVersion: MinecraftVersion;
  readonly worlds: readonly [SandboxWorld, ...SandboxWorld[]] = [
    new SandboxWorld(this, 'minecraft:overworld'),
    new SandboxWorld(this, 'minecraft:the_nether'),
    new SandboxWorld(this, 'minecraft:the_end'),
  ];
  readonly limits: Partial<NetworkLimits> | undefined;
  readonly gameWorld: GameWorld | undefined;
  readonly data: GameData = withContent(APPROXIMATE_DATA);
  readonly hasPhysics = false;
  // The playground's camera is not the player's eye.
  readonly checksReach = false;
  readonly sessions: Set<Session> = new Set();
  override readonly settings: ServerSettings;

  constructor(settings: GameSettings) {
    super(settings);
    this.minecraftVersion = settings.minecraftVersion;
    this.limits = settings.limits;
    this.gameWorld = settings.gameWorld;
    // The others need physics, or a server list.
    const { simulationDistance, allowFlight, acceptTransfers, hideOnlinePlayers, statusReplies, ...offered } =
      administer(this, settings);
    this.settings = {
      ...offered,
      viewDistance: {
        get: () => this.viewDistance,
        set: (chunks) => this.setViewDistance(checkViewDistance(chunks, 16)),
      },
    };
  }

  protected disconnectAll(reason: string): void {
    for (const { connection } of [...this.sessions]) connection.disconnect(reason);
  }
}
