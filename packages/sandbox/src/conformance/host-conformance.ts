import { describe } from 'vitest';
import type { TestHost } from '../testing/test-host.js';
import { testActionEvents } from './action-events.js';
import { testActions } from './actions.js';
import { testAttachments } from './attachments.js';
import { testDisplays } from './displays.js';
import { starterOf } from './fixture.js';
import { testLifecycle } from './lifecycle.js';
import { testLiving } from './living.js';
import { testModeration } from './moderation.js';
import { testPlayers } from './players.js';
import { testSettings } from './settings.js';
import { testWorlds } from './worlds.js';

/**
 * Declares the vitest tests that every server host must pass, so that a mod behaves the same on each.
 * The host's world must be flat and empty around the spawn.
 *
 * @example
 * declare const myHost: TestHost;
 * describeHostConformance(myHost);
 */
export function describeHostConformance(host: TestHost): void {
  const start = starterOf(host);
  describe(`host conformance: ${host.name}`, () => {
    describe('lifecycle', () => testLifecycle(start));
    describe('settings', () => testSettings(start));
    describe('players', () => testPlayers(start));
    describe('worlds', () => testWorlds(start));
    describe('actions', () => testActions(start));
    describe('events of actions', () => testActionEvents(start));
    describe('health and effects', () => testLiving(start));
    describe('displays', () => testDisplays(start));
    describe('moderation', () => testModeration(start));
    describe('attachments', () => testAttachments(start));
  });
}
