import type { Identifier, Vec3 } from '@twillmc/core';
import {
  type ArgumentType,
  BlockState,
  CommandManager,
  MinecraftServer,
  PlayerInventory,
  type ServerCommandSource,
  ServerEntity,
  ServerPlayerEntity,
  ServerWorld,
} from '@twillmc/game';
import { MemoryFiles, ServerHost, WorldHost } from '@twillmc/game/host';
import { offlineUuid } from '@twillmc/game/node';

// The smallest host that `game` allows. The engine's rules are tested with the engine.

const ORIGIN = { x: 0, y: 64, z: 0 };
let lastEntityId = 0;

function lacking(): never {
  throw new Error('The test host cannot do that');
}

class TestWorld extends ServerWorld {
  bottomY = -64;
  height = 384;
  spawnPos = ORIGIN;
  getBlockState = () => BlockState.AIR;
  setBlockState = lacking;
  forceChunk = lacking;
  dropStack = lacking;

  constructor(
    readonly server: TestServer,
    readonly id: Identifier,
  ) {
    super();
  }

  spawnEntity(type: Identifier, pos: Vec3) {
    const mob = new TestMob(this, type, pos);
    WorldHost.addEntity(mob);
    return mob;
  }
}

class TestMob extends ServerEntity {
  id = ++lastEntityId;
  uuid = crypto.randomUUID();
  name = undefined;
  stack = undefined;
  yaw = 0;
  pitch = 0;
  teleport = lacking;
  kill = lacking;

  constructor(
    readonly world: ServerWorld,
    readonly type: Identifier,
    readonly pos: Vec3,
  ) {
    super();
  }
}

export class TestPlayer extends ServerPlayerEntity {
  id = ++lastEntityId;
  uuid: string;
  inventory = new PlayerInventory(this);
  pos: Vec3 = ORIGIN;
  yaw = 0;
  pitch = 0;
  alive = true;
  creative = false;
  permissionLevel = 0;
  messages: string[] = [];
  teleport = lacking;
  kill = lacking;
  dropItem = lacking;

  constructor(
    public world: ServerWorld,
    readonly name: string,
  ) {
    super();
    this.uuid = offlineUuid(name);
  }

  sendMessage(text) {
    this.messages.push(text);
  }

  disconnect() {
    ServerHost.removePlayer(this);
  }
}

export class TestServer extends MinecraftServer {
  minecraftVersion = '1.21.4';
  files = new MemoryFiles();
  nether = new TestWorld(this, 'minecraft:the_nether');
  worlds = [new TestWorld(this, 'minecraft:overworld'), this.nether];
  flush = lacking;
  stop = lacking;

  join(name: string, fields: Partial<TestPlayer> = {}): TestPlayer {
    const player = Object.assign(new TestPlayer(this.overworld, name), fields);
    ServerHost.addPlayer(player);
    return player;
  }

  tick(count = 1): void {
    for (let i = 0; i < count; i++) ServerHost.tick(this);
  }

  /** A console, which keeps what it is told. Errors begin with `! `. */
  console(permissionLevel = 4) {
    const lines: string[] = [];
    const sendFeedback = (line: string) => void lines.push(line);
    return {
      server: this,
      permissionLevel,
      lines,
      sendFeedback,
      sendError: (line: string) => sendFeedback(`! ${line}`),
    };
  }
}

/** What a command with this one argument gets for `typed`, or else the error that the source is shown, after `! `. */
export async function parse<T>(type: ArgumentType<T>, typed: string, source: ServerCommandSource): Promise<T | string> {
  let result: T | string = 'The command neither ran nor failed';
  using _command = CommandManager.register('parse', {
    args: { value: type },
    executes({ value }) {
      result = value as T;
    },
  });
  const sendError = (message: string) => {
    result = `! ${message}`;
  };
  await CommandManager.execute({ ...source, sendError }, `parse ${typed}`);
  return result;
}

/** Matches what `parse` returns for a refusal that contains `text`. */
export function refusal(text: string) {
  return {
    asymmetricMatch: (result) => String(result).startsWith('! ') && result.includes(text),
    toString: () => `a refusal with ${text}`,
  };
}
