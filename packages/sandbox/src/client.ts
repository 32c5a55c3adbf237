export type { OpenScreen } from './client/open-screen.js';
export {
  type GameMessage,
  type ReceivedPayload,
  SandboxClient,
  type SandboxClientOptions,
} from './client/sandbox-client.js';
