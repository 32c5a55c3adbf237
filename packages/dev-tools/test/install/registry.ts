import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** As little of an npm registry as `npm publish`, `npm view` and `npm install` need, on loopback, for one version. */
export async function startRegistry() {
  const documents = new Map<string, object>();
  const tarballs = new Map<string, Buffer>();
  const registry = { url: '', published: [] as string[], refused: new Set<string>() };

  const server = createServer(async (request, response) => {
    const path = decodeURIComponent(request.url!.slice(1));
    const answer = (status, body) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    if (request.method === 'PUT') {
      const { _attachments, ...document } = await json(request);
      if (documents.has(path) || registry.refused.has(path)) return answer(403, { error: 'Refused' });
      documents.set(path, document);
      for (const [file, { data }] of Object.entries(_attachments))
        tarballs.set(`${path}/-/${file}`, Buffer.from(data, 'base64'));
      registry.published.push(path);
      return answer(201, {});
    }
    if (tarballs.has(path)) return response.end(tarballs.get(path));
    return documents.has(path) ? answer(200, documents.get(path)) : answer(404, { error: 'Not found' });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  registry.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  return registry;
}
