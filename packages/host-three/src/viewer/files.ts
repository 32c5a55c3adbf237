import { messageOf, TwillError } from '@twillmc/core';
import type { NamedBlob } from './messages.js';

/** A file that the user picked or dropped, its bytes, or an address to fetch it from. */
export type ViewerFile = Blob | Uint8Array | ArrayBuffer | URL | string;

async function download(url: URL | string, signal: AbortSignal): Promise<Blob> {
  try {
    const response = await fetch(url, { signal });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return await response.blob();
  } catch (cause) {
    throw new TwillError('DOWNLOAD_FAILED', `Cannot fetch ${url}: ${messageOf(cause)}`, { cause });
  }
}

/** A file as a worker takes it. `role` is what messages call one that has no name. */
export async function toNamedBlob(file: ViewerFile, role: string, signal: AbortSignal): Promise<NamedBlob> {
  if (typeof file === 'string' || file instanceof URL) return { name: `${file}`, blob: await download(file, signal) };
  if (file instanceof Blob) return { name: (file as File).name ?? role, blob: file };
  if (file instanceof ArrayBuffer || ArrayBuffer.isView(file))
    return { name: role, blob: new Blob([file as BlobPart]) };
  throw new TwillError('INVALID_ARGUMENT', `Give ${role} as a File, bytes or an address, not as ${messageOf(file)}`);
}
