export {
  type GameMessage,
  type ReceivedPayload,
  SandboxClient,
  type SandboxClientOptions,
} from './client/sandbox-client.js';
