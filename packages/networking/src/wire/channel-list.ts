import { PacketCodec } from '@twillmc/codec';
import { Identifier, TwillError } from '@twillmc/core';

/** The channel on which a peer declares what it can receive. */
export const REGISTER: Identifier = 'minecraft:register';

/** The channel on which a peer takes a declaration back. */
export const UNREGISTER: Identifier = 'minecraft:unregister';

/** What a peer may declare. */
export interface ChannelLimits {
  readonly maxChannels: number;
  readonly maxChannelNameLength: number;
}

/** Throws if a peer may not declare these names, or this many in all. */
export function checkDeclared(names: readonly Identifier[], total: number, limits: ChannelLimits): void {
  const { maxChannels, maxChannelNameLength } = limits;
  const long = names.find((name) => name.length > maxChannelNameLength);
  if (long) {
    const message = `The channel name ${long.slice(0, 40)}… is longer than ${maxChannelNameLength} characters (limits.maxChannelNameLength)`;
    throw new TwillError('LIMIT_EXCEEDED', message);
  }
  if (total > maxChannels)
    throw new TwillError('LIMIT_EXCEEDED', `More than ${maxChannels} channels were declared (limits.maxChannels)`);
}

/**
 * Names with a zero byte between them. Other loaders and old plugins declare names that are no identifiers: those are
 * skipped.
 */
export function channelList(limits: ChannelLimits): PacketCodec<readonly Identifier[]> {
  return PacketCodec.of<readonly Identifier[]>(
    (buf, names) => buf.writeBytes(new TextEncoder().encode(names.join('\0'))),
    (buf) => {
      const text = new TextDecoder().decode(buf.readBytes(buf.readableBytes));
      const names: Identifier[] = [];
      let pieces = 0;
      for (const [piece] of text.matchAll(/[^\0]+/g)) {
        const name = Identifier.tryParse(piece);
        pieces++;
        checkDeclared(name ? [name] : [], pieces, limits);
        if (name) names.push(name);
      }
      return names;
    },
  );
}
