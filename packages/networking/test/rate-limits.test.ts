import { collectProblems } from '@twillmc/test-support/test';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { bareEnd } from './support/bare-ends.js';

// Each allows ten payloads of 100 bytes a second.
describe.each([
  ['server', { payloadsPerSecond: 10 }],
  ['server', { bytesPerSecond: 1000 }],
  ['client', { payloadsPerSecond: 10 }],
  ['client', { bytesPerSecond: 1000 }],
])('a %s with %o', (side, limits) => {
  test.each([
    ["five seconds' worth at once", 50, []],
    ['no more after a quiet hour', 50, [[3600, 0]]],
    [
      'no more after a quiet hour that follows a burst',
      50,
      [
        [0, 50],
        [3600, 0],
      ],
    ],
    [
      "one second's worth, a second after a burst",
      10,
      [
        [0, 50],
        [1, 0],
      ],
    ],
    ['its rate for good, with the burst still in hand', 40, Array(20).fill([1, 10])],
    [
      'what is left when the clock goes back',
      30,
      [
        [0, 20],
        [-60, 0],
      ],
    ],
  ])('takes %s', (_, expected, history) => {
    let now = 100_000;
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
    onTestFinished(() => clock.mockRestore());
    collectProblems();
    const { connection } = bareEnd(side, 'play', '1.21.11', limits);
    /** Gives how many were taken before the connection closed. */
    const send = (count) => {
      for (let taken = 0; taken < count; taken++) {
        connection.receivePayload('demo:other', new Uint8Array(100));
        if (connection.closeReason) return taken;
      }
      return count;
    };
    for (const [seconds, count] of history) {
      now += seconds * 1000;
      expect(send(count)).toBe(count);
    }
    expect(send(1000)).toBe(expected);
    expect(connection.closeReason).toContain('a second');
  });
});
