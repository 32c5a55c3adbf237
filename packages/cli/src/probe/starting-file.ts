import type { Identifier } from '@twillmc/core';
import { type Findings, isModded } from './findings.js';
import { describeUse } from './summary.js';

const MAX_CHANNEL_NAME_LENGTH = 128;
const MIB = 1024 * 1024;
const BYTES = 'PacketCodecs.REMAINING_BYTES';

const ENTRY_TYPES: Readonly<Record<Identifier, string>> = {
  'minecraft:block': 'ModBlock',
  'minecraft:item': 'ModItem',
  'minecraft:entity_type': 'ModEntityType',
  'minecraft:menu': 'ModMenu',
};

/** Gives a function that makes a constant's name from an id, and never the same one twice. */
function constantNames(): (id: Identifier) => string {
  const taken = new Set<string>();
  return (id) => {
    const base = id
      .toUpperCase()
      .replace(/[^A-Z0-9]/g, '_')
      .replace(/^\d/, '_$&');
    let name = base;
    for (let n = 2; taken.has(name); n++) name = `${base}_${n}`;
    taken.add(name);
    return name;
  };
}

function payloadTypes({ channels }: Findings, nameOf: (id: Identifier) => string): string[] {
  const canRegister = (id: Identifier): boolean => isModded(id) && id.length <= MAX_CHANNEL_NAME_LENGTH;
  const sent = channels.sent
    .filter(({ id, phase }) => phase !== 'login' && canRegister(id))
    .map((channel) => {
      const { id, phase, largest } = channel;
      const maxSize = Math.min(2 * largest, 1024 * MIB);
      const call = largest < MIB ? `register('${id}', ${BYTES})` : `registerLarge('${id}', ${BYTES}, ${maxSize})`;
      return `/** Seen ${describeUse(channel)} */\nexport const ${nameOf(id)} = PayloadTypeRegistry.${phase}S2C().${call};`;
    });
  const received = Object.entries(channels.received).flatMap(([phase, ids]) =>
    ids
      .filter(canRegister)
      .map((id) => `export const ${nameOf(id)} = PayloadTypeRegistry.${phase}C2S().register('${id}', ${BYTES});`),
  );
  return [...sent, ...received];
}

function attachmentTypes(findings: Findings, nameOf: (id: Identifier) => string): string[] {
  return findings.attachmentTypes.map(
    (id) => `export const ${nameOf(id)} = AttachmentRegistry.builder<Uint8Array>()
  .syncWith(${BYTES}, AttachmentSyncPredicate.all())
  .buildAndRegister('${id}');`,
  );
}

function codecStubs({ unreadable }: Findings, nameOf: (id: Identifier) => string): string[] {
  return unreadable.flatMap(({ ids, codec }) =>
    (codec ? ids : []).map((id) => {
      const constant = codec === 'component' ? `export const ${nameOf(id)} = ` : '';
      return `// ${constant}codecs.${codec}('${id}', PacketCodecs.unit());`;
    }),
  );
}

function entryTypes({ registries }: Findings): string[] {
  return Object.entries(ENTRY_TYPES).flatMap(([registry, name]) => {
    const ids = registries[registry as Identifier]?.modded ?? [];
    return ids.length === 0 ? [] : [`export type ${name} =\n${ids.map((id) => `  | '${id}'`).join('\n')};`];
  });
}

/** A TypeScript module with a server's channels and ids. Of the server's text it holds only ids, which are safe in code. */
export function startingFile(findings: Findings): string {
  const nameOf = constantNames();
  const payloads = payloadTypes(findings, nameOf);
  const attachments = attachmentTypes(findings, nameOf);
  const imports = [
    attachments.length > 0 && "import { AttachmentRegistry, AttachmentSyncPredicate } from '@twillmc/attachments';",
    "import { PacketCodecs } from '@twillmc/codec';",
    "import { ModCodecs } from '@twillmc/host-mineflayer';",
    payloads.length > 0 && "import { PayloadTypeRegistry } from '@twillmc/networking';",
  ];
  const heading = `// What twill probe found on a ${findings.version} server. A server does not say how its mods' bytes are laid out:
// replace REMAINING_BYTES with a codec from the mod's source.`;
  const codecs = [
    "/** For `twill({ codecs })`. A wrong codec is worse than none, so fill one in from the mod's source before you use it. */",
    'export const codecs = new ModCodecs();',
    ...codecStubs(findings, nameOf),
  ];
  const start = [heading, ...imports.filter(Boolean)].join('\n');
  return `${[start, ...payloads, ...attachments, codecs.join('\n'), ...entryTypes(findings)].join('\n\n')}\n`;
}
