import { setMaxListeners } from 'node:events';
import { ServerSaves, type ServerSavesOptions } from '@twillmc/attachments/host';
import type { ServerSettings } from '@twillmc/game';
import { addBuiltInCommands, checkViewDistance, ManagedServer, type ManagedSettings } from '@twillmc/game/internal';
import { type MinecraftVersion, type NetworkLimits, ServerPlayNetworking } from '@twillmc/networking';
import { SandboxWorld } from './sandbox-world.js';
import type { Session } from './session.js';

/** Everything that a sandbox is made from, with the defaults filled in. */
export interface GameSettings extends ManagedSettings, ServerSavesOptions {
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
  readonly saves: ServerSaves;
  readonly sessions: Set<Session> = new Set();
  override readonly settings: ServerSettings = {
    viewDistance: {
      get: () => this.viewDistance,
      set: (chunks) => this.setViewDistance(checkViewDistance(chunks, 16)),
    },
  };

  constructor(settings: GameSettings) {
    super(settings);
    this.minecraftVersion = settings.minecraftVersion;
    this.limits = settings.limits;
    this.saves = new ServerSaves(this, settings);
    addBuiltInCommands(this, ServerPlayNetworking.reconfigure);
    // Every chunk that is loading listens to it.
    setMaxListeners(0, this.stopping);
  }

  protected disconnectAll(reason: string): void {
    for (const { connection } of [...this.sessions]) connection.disconnect(reason);
  }
}
