import type { Identifier } from '@twillmc/core';
import type { ClientConnection } from '@twillmc/networking/host';

const CARDINAL_TARGETS = ['entity', 'block_entity', 'chunk', 'world', 'level', 'scoreboard', 'team'];

/** Declares the channels without which common library mods turn a client away. None of them needs an answer. */
export function declareLibraryModChannels(connection: ClientConnection): void {
  connection.declareChannels('configuration', ['owo:handshake_off']);
  connection.declareChannels(
    'play',
    CARDINAL_TARGETS.map((target): Identifier => `cardinal-components:${target}_sync`),
  );
}
