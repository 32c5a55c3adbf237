import { describeAttachmentSync } from '@twillmc/attachments/host';
import { decodePacket } from '@twillmc/codec';
import { messageOf, type Problem } from '@twillmc/core';
import type { PayloadRecord } from '@twillmc/networking';
import { clip, describeBytes, describeValue } from './describe-value.js';
import type { PacketRow, ProblemRow } from './protocol.js';

// Decoding happens a second time for the inspector, in the server's tick.
const MAX_DECODED_BYTES = 64 * 1024;

function describePayload(record: PayloadRecord): string | undefined {
  const { channel, body, type } = record;
  if (body.length === 0) return '';
  if (body.length > MAX_DECODED_BYTES) return undefined;
  try {
    if (/^minecraft:(un)?register$/.test(channel)) return describeValue(new TextDecoder().decode(body).split('\0'));
    const changes = describeAttachmentSync(record);
    if (changes) return describeValue(changes);
    return type && describeValue(decodePacket(type.codec, body));
  } catch (error) {
    return clip(`(malformed: ${messageOf(error)})`);
  }
}

/** A payload as the inspector lists it. It keeps nothing of the body or the connection. */
export function toPacketRow(record: PayloadRecord, number: number): PacketRow {
  const { playerName: player = '', phase, flow, channel, body } = record;
  const content = { size: body.length, value: describePayload(record), hex: describeBytes(body) };
  return { number, time: Date.now(), player, phase, flow, channel: clip(channel), ...content };
}

/** A problem as the inspector lists it. */
export function toProblemRow({ code, message, mod, file, line, cause }: Problem): ProblemRow {
  const place = file === undefined || line === undefined ? file : `${file}:${line}`;
  const stack = cause instanceof Error ? clip(String(cause.stack)) : undefined;
  return { time: Date.now(), code, message: clip(String(message)), mod, place, stack };
}
