import { preview } from 'vite';

/** A built site that is being served. */
export interface ServedSite {
  readonly url: string;
  close(): Promise<void>;
}

/** Serves a built site to this machine alone, on the first free port from 4173. */
export async function serveSite(folder: string, base: string): Promise<ServedSite> {
  // VitePress's own preview listens on every interface.
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    base,
    build: { outDir: folder },
    preview: { host: '127.0.0.1' },
    logLevel: 'warn',
  });
  return { url: server.resolvedUrls?.local[0] as string, close: () => server.close() };
}
