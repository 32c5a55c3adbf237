import { bus } from '@twillmc/core';
import type { PayloadRecord } from '@twillmc/networking';
import { ClientConnection, ServerConnection } from '@twillmc/networking/host';
import { asMod } from '@twillmc/test-support/test';
import { onTestFinished } from 'vitest';

/** One end of a connection, in a phase, whose peer is the test. */
export function bareEnd(side, phase, minecraftVersion, limits?) {
  const sent: { channel: string; body: Uint8Array }[] = [];
  const link = {
    minecraftVersion,
    brand: 'test',
    getQueuedBytes: () => 0,
    sendPayload: (channel, body) => sent.push({ channel, body }),
    sendPing() {},
    close() {},
  };
  const player = { name: 'Alex', uuid: '00000000-0000-0000-0000-000000000001' };
  const client = { player };
  const connection =
    side === 'server' ? new ServerConnection({}, player, link, limits) : new ClientConnection(client, link, limits);
  onTestFinished(() => connection.handleClose('The test has ended'));
  if (phase === 'configuration') void connection.configure();
  else {
    connection.initPlay(player);
    connection.join();
  }
  return { connection, sent, peer: side === 'server' ? player : client };
}

export const receiverOf = (direction) => (direction === 'C2S' ? 'server' : 'client');
export const senderOf = (direction) => (direction === 'C2S' ? 'client' : 'server');

/** The payloads that any connection sees from now on. */
export function watchPayloads() {
  const records: PayloadRecord[] = [];
  asMod('test', () => bus.on('payload', (record) => records.push(record)));
  return records;
}

export const text = (value) => new TextEncoder().encode(value);
