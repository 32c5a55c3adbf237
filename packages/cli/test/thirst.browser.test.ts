import { runCommand, startDev, waitForState } from '@twillmc/test-support/dev-server';
import { expect, test } from 'vitest';

const thirstOf = async (page) =>
  Number(await page.getByRole('meter', { name: 'Thirst' }).getAttribute('aria-valuenow'));

/** Collects what the game's socket, and no other, brings a page. */
function recordGame(frames: Buffer[]) {
  return (page) =>
    page.on('websocket', (socket) => {
      if (socket.url().endsWith('/game')) socket.on('framereceived', ({ payload }) => frames.push(payload as Buffer));
    });
}

/** The levels in the frames that sync thirst. Each ends with the id, the data's length, a flag and the level. */
function levelsIn(frames: Buffer[]): number[] {
  return frames
    .filter((frame) => frame.includes('fabric:attachment_sync_v1'))
    .flatMap((frame) => [...frame.toString('latin1').matchAll(/thirst:level..(.)/gs)])
    .map((match) => match[1].charCodeAt(0));
}

test("thirst falls, is refilled, stays its owner's secret, and survives a restart", async () => {
  const dev = await startDev({ mods: ['examples/thirst'] });
  const [toAlex, toSteve]: Buffer[][] = [[], []];
  const alex = await dev.openPlayer('Alex', { prepare: recordGame(toAlex) });
  const steve = await dev.openPlayer('Steve', { prepare: recordGame(toSteve) });

  const first = await thirstOf(alex);
  await expect.poll(() => thirstOf(alex)).toBeLessThan(first);

  await runCommand(alex, '/thirst set Alex 2');
  await expect.poll(() => thirstOf(alex)).toBeLessThanOrEqual(2);
  await alex.getByRole('button', { name: 'Drink' }).click();
  await expect.poll(() => levelsIn(toAlex).slice(levelsIn(toAlex).lastIndexOf(2))).toContain(20);
  await expect.poll(() => thirstOf(alex)).toBeGreaterThan(10);

  // From here Steve's level only falls from 5, and Alex's is well above that.
  await runCommand(steve, '/thirst set Steve 5');
  await expect.poll(() => levelsIn(toSteve)).toContain(5);
  const steveBefore = levelsIn(toSteve).lastIndexOf(5);
  await runCommand(alex, '/thirst set Alex 14');
  await expect.poll(() => levelsIn(toAlex).at(-1)).toBeLessThanOrEqual(14);

  let kept = 0;
  await dev.restart(async () => {
    await Promise.all([waitForState(alex, 'waiting'), waitForState(steve, 'waiting')]);
    // Steve's client had Alex in view, and has now received all that the server ever sent it.
    expect(toSteve.some((frame) => frame.includes('Alex'))).toBe(true);
    expect(levelsIn(toSteve).slice(0, steveBefore)).not.toContain(2);
    expect(
      levelsIn(toSteve)
        .slice(steveBefore)
        .filter((level) => level > 5),
    ).toEqual([]);
    kept = levelsIn(toAlex.splice(0)).at(-1)!;
  });

  await Promise.all([waitForState(alex, 'connected'), waitForState(steve, 'connected')]);
  await expect.poll(() => levelsIn(toAlex)[0]).toBe(kept);
  expect(kept).toBeGreaterThan(5);
  expect(kept).toBeLessThanOrEqual(14);
  expect(await thirstOf(alex)).toBeLessThanOrEqual(kept);
  expect(await thirstOf(steve)).toBeLessThanOrEqual(5);
});
