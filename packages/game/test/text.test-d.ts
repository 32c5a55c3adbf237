import {
  CommandManager,
  type MinecraftServer,
  type ServerCommandSource,
  ServerPlayerEntity,
  ServerPlayerEvents,
} from '@twillmc/game';
import { Text } from '@twillmc/text';
import { expectTypeOf, test } from 'vitest';

declare const server: MinecraftServer;

test('what implements the calls with strings compiles', () => {
  const lines: string[] = [];
  const source: ServerCommandSource = {
    server,
    permissionLevel: 4,
    sendFeedback: (line) => lines.push(line),
    sendError: (line: string) => lines.push(line),
  };
  abstract class OwnPlayer extends ServerPlayerEntity {
    sendMessage(line: string): void {
      lines.push(line);
    }
  }
  expectTypeOf<OwnPlayer>().toExtend<ServerPlayerEntity>();
  expectTypeOf(ServerPlayerEvents.ALLOW_LOGIN.invoker()).returns.toEqualTypeOf<string | undefined>();
  void CommandManager.execute(source, 'help');
});

test('mods can give texts', () => {
  ServerPlayerEvents.ALLOW_LOGIN.register((_, { name }) => Text.literal(name));
  CommandManager.register('hi', { executes: (_, source) => source.sendFeedback(Text.empty()) });
  expectTypeOf(server.broadcast).toBeCallableWith(Text.empty());
});
