export type { Terrain } from '@twillmc/game/host';
export type { OpenScreen } from './client/open-screen.js';
export { type SandboxOptions, SandboxServer } from './server/sandbox-server.js';
export type { ProblemPattern } from './testing/problem-watch.js';
export { sandboxHost } from './testing/sandbox-host.js';
export type { TestClient } from './testing/test-client.js';
export type {
  HostedClient,
  HostedClientOptions,
  HostedServer,
  MoveOptions,
  TestHost,
  TestHostOptions,
} from './testing/test-host.js';
export { type ConnectOptions, startServer, type TestServer, type TestServerOptions } from './testing/test-server.js';
