import { PacketCodec, PacketCodecs } from '@twillmc/codec';
import { UNSURE, validateQuickly } from '@twillmc/codec/internal';
import { TwillError } from '@twillmc/core';
import { type $ZodError, type $ZodType, safeEncode, safeParse, toDotPath } from 'zod/v4/core';
import { decodeCbor, encodeCbor } from './cbor.js';

/** The longest name of a packet or request. */
export const MAX_NAME_LENGTH = 64;

const KIND = /* @__PURE__ */ PacketCodecs.enumOf(['packet', 'request', 'response', 'failure']);

/** What a `NetworkChannel` puts in a payload. */
export interface Envelope {
  readonly kind: 'packet' | 'request' | 'response' | 'failure';
  readonly name: string;
  /** Pairs a response with its request. It is not on the wire for a plain packet. */
  readonly requestId: number;
  /** In a failure, the reason. */
  readonly content: unknown;
}

/** A kind as a VarInt, a name as a String, a VarInt request id unless it is a plain packet, and CBOR to the end. */
export const ENVELOPE: PacketCodec<Envelope> = /* @__PURE__ */ PacketCodec.of<Envelope>(
  (buf, { kind, name, requestId, content }) => {
    KIND.encode(buf, kind);
    buf.writeString(name, MAX_NAME_LENGTH);
    if (kind !== 'packet') buf.writeVarInt(requestId);
    buf.writeBytes(encodeCbor(content));
  },
  (buf) => {
    const kind = KIND.decode(buf);
    const name = buf.readString(MAX_NAME_LENGTH);
    const requestId = kind === 'packet' ? 0 : buf.readVarInt();
    return { kind, name, requestId, content: decodeCbor(buf.readView()) };
  },
);

function describe(name: string, { issues: [issue] }: $ZodError): string {
  return `${name}${issue?.path.length ? ` at ${toDotPath(issue.path)}` : ''}: ${issue?.message}`;
}

/** Checks a value that is about to be sent, and returns the form that travels. */
export function toContent<T>(name: string, schema: $ZodType<T>, value: T): unknown {
  const content = validateQuickly(schema, value, 'backward');
  if (content !== UNSURE) return content;
  const result = safeEncode(schema, value);
  if (result.success) return result.data;
  throw new TwillError('INVALID_VALUE', describe(name, result.error));
}

/** Checks what has arrived. */
export function fromContent<T>(name: string, schema: $ZodType<T>, content: unknown): T {
  const value = validateQuickly(schema, content, 'forward');
  if (value !== UNSURE) return value as T;
  const result = safeParse(schema, content);
  if (result.success) return result.data;
  throw new TwillError('MALFORMED_PACKET', describe(name, result.error));
}
