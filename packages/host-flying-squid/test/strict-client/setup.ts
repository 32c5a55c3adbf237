import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { afterAll, afterEach, expect } from 'vitest';

// Puts every test on the real server behind the strict client, also where the server is another process: it records
// each 1.21.4 connection that the test opens, and fails the test for what the strict client makes of it.

/** The tests of these packages speak to bare or pretended servers, which make no claim to be playable. */
const OTHER_SERVERS = /[\\/](host-protocol|host-mineflayer|fabric-bot)[\\/]test[\\/]/;

interface Recording {
  readonly pieces: [from: 'fromClient' | 'fromServer', bytes: Buffer][];
  readonly socket;
  strict?;
}

const recordings = new Set<Recording>();

/** A frame's length, the packet id 0, and the protocol 769. */
function isHandshake(bytes) {
  return bytes[1] === 0 && bytes[2] === 0x81 && bytes[3] === 0x06;
}

function tap({ socket }) {
  const recording: Recording = { pieces: [], socket };
  const { _write, _writev, push } = socket;
  const written = (bytes) => {
    if (!recordings.has(recording) && (socket.strict || !isHandshake(bytes)))
      return Object.assign(socket, { _write, _writev, push });
    recordings.add(recording);
    return recording.pieces.push(['fromClient', Buffer.from(bytes)]);
  };
  // Connecting puts the socket's `write` back, so these two are watched in its place.
  socket._write = (bytes, ...rest) => {
    written(bytes);
    return _write.call(socket, bytes, ...rest);
  };
  socket._writev = (writes, ...rest) => {
    written(Buffer.concat(writes.map(({ chunk }) => Buffer.from(chunk))));
    return _writev.call(socket, writes, ...rest);
  };
  socket.push = (bytes, ...rest) => {
    // A copy, since the library changes some bytes as it reads them.
    if (bytes && recordings.has(recording)) recording.pieces.push(['fromServer', Buffer.from(bytes)]);
    return push.call(socket, bytes, ...rest);
  };
}

async function judge() {
  if (recordings.size === 0) return;
  const { StrictConnection } = await import('./connection.js');
  const complaints = [];
  for (const recording of recordings) {
    recording.strict ??= new StrictConnection();
    for (const [from, bytes] of recording.pieces.splice(0)) recording.strict[from](bytes);
    complaints.push(...recording.strict.complaints.splice(0));
    if (recording.socket.destroyed) recordings.delete(recording);
  }
  if (complaints.length > 0) throw new Error(`A game client would complain:\n${[...new Set(complaints)].join('\n')}`);
}

if (!OTHER_SERVERS.test(expect.getState().testPath ?? '')) {
  subscribe('net.client.socket', tap);
  afterEach(judge);
  // For the test that shows that this is on.
  globalThis[Symbol.for('strict-client:judge')] = judge;
  afterAll(() => {
    unsubscribe('net.client.socket', tap);
    return judge();
  });
}
