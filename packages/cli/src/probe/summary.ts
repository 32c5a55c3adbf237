import { type Findings, isModded, type SentChannel } from './findings.js';

const SHOWN = 6;

function someOf(names: readonly string[]): string {
  return names.slice(0, SHOWN).join(', ') + (names.length > SHOWN ? ` and ${names.length - SHOWN} more` : '');
}

function section(title: string, lines: readonly string[], otherwise = 'none'): string[] {
  return lines.length === 0 ? [`${title}: ${otherwise}`] : [`${title}:`, ...lines.map((line) => `  ${line}`)];
}

/** How often a channel was used, and with what. */
export function describeUse({ count, largest, sample }: SentChannel): string {
  const start = sample ? `, first ${sample}${largest > sample.length / 2 ? '…' : ''}` : '';
  return `${count} × up to ${largest} bytes${start}`;
}

/** The findings for people. Long lists are cut short. */
export function summarize(findings: Findings): string {
  const { version, brand, fabric, mods, channels, registries, attachmentTypes, unreadable, problems } = findings;
  const received = Object.entries(channels.received).flatMap(([phase, ids]) =>
    ids.filter(isModded).map((id) => `${id} (${phase})`),
  );
  const sent = channels.sent.map((channel) => `${channel.id} (${channel.phase}): ${describeUse(channel)}`);
  const entries = Object.entries(registries).map(([id, { size, modded }]) => `${id} (${size}): ${someOf(modded)}`);
  const kinds = unreadable.flatMap(({ kind, ids, advice }) => [`${kind}: ${someOf(ids)}`, `  ${advice}`]);
  // The lists above cover what has a name.
  const unlisted = problems.filter(({ code, message }) => {
    const isListed =
      code === 'UNKNOWN_BLOCK_STATES' || unreadable.some(({ ids }) => ids.some((id) => message.includes(id)));
    return !isListed;
  });
  return [
    `Version: ${version ?? 'not known (without --minecraft, the probe asks the server)'}`,
    `Brand: ${brand === null ? 'not sent' : JSON.stringify(brand)}${fabric ? ", with Fabric's handshake" : ''}`,
    `Mods: ${mods.join(', ') || 'none seen'}`,
    ...section('Channels that the server sends on', sent, 'none seen'),
    ...section('Channels that the server receives', received),
    ...section("Registries with mods' entries", entries),
    ...section(
      'Attachment types',
      attachmentTypes,
      'none seen (a server sends those that it is asked for: --attachment)',
    ),
    ...section(
      'What a bot cannot decode by itself',
      [...kinds, ...unlisted.map(({ message }) => message)],
      'nothing seen',
    ),
  ].join('\n');
}
