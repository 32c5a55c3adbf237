// A server whose mod never returns from a tick.
import { Scope } from '@twillmc/core';
import { ServerTickEvents } from '@twillmc/game';
import { SandboxServer } from '@twillmc/sandbox';
import { startWatchdog } from '@twillmc/server';

function spinForEver() {
  for (;;);
}

startWatchdog({ maxTickTime: 1000 });
new Scope('spinner').run(() => ServerTickEvents.END_SERVER_TICK.register(spinForEver));
await SandboxServer.start({ viewDistance: 1 });
