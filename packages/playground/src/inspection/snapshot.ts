import { peekAttachments } from '@twillmc/attachments/host';
import type { World } from '@twillmc/game';
import { ModLoader } from '@twillmc/loader';
import { describeValue } from './describe-value.js';
import type { AttachmentRow, RegistrationRow, Snapshot } from './protocol.js';

const MAX_ATTACHMENTS = 500;
const MAX_REGISTRATIONS = 2000;

const short = (id: string): string => id.replace(/^minecraft:/, '');

/** Players come first, so that they are never what is cut off. */
function* holdersIn(root: object | undefined, worlds: readonly World[]): Generator<[object, () => string]> {
  const entities = worlds.flatMap((world) => [...world.entities.values()]);
  for (const entity of entities) if (entity.name !== undefined) yield [entity, () => String(entity.name)];
  if (root) yield [root, () => 'global'];
  for (const world of worlds) yield [world, () => short(world.id)];
  for (const entity of entities)
    if (entity.name === undefined) yield [entity, () => `${short(entity.type)} #${entity.id}`];
  for (const world of worlds) {
    for (const chunk of world.chunks.values()) {
      yield [chunk, () => `chunk ${chunk.pos.x} ${chunk.pos.z} in ${short(world.id)}`];
      for (const block of chunk.blockEntities.values()) {
        const { x, y, z } = block.pos;
        yield [block, () => `${short(block.type.id)} at ${x} ${y} ${z} in ${short(world.id)}`];
      }
    }
  }
}

function registrations(): RegistrationRow[] {
  const rows = new Map<string, RegistrationRow>();
  for (const { id: mod, registrations } of ModLoader.getAllMods()) {
    for (const { kind, name } of registrations) {
      const key = `${mod} ${kind} ${name}`;
      const count = (rows.get(key)?.count ?? 0) + 1;
      if (count > 1 || rows.size < MAX_REGISTRATIONS) rows.set(key, { kind, name, mod, count });
    }
  }
  return [...rows.values()];
}

/** What the mods of this process have registered, and what is attached to a server or client and to its worlds. */
export function takeSnapshot(root: object | undefined, worlds: readonly World[]): Snapshot {
  const attachments: AttachmentRow[] = [];
  let moreAttachments = 0;
  for (const [holder, label] of holdersIn(root, worlds)) {
    for (const [id, value] of peekAttachments(holder)) {
      if (attachments.length < MAX_ATTACHMENTS) attachments.push({ holder: label(), id, value: describeValue(value) });
      else moreAttachments++;
    }
  }
  return { registrations: registrations(), attachments, moreAttachments };
}
