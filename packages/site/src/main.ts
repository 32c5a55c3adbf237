// Builds the documentation site into the folder named as the argument. Without one, it builds and serves the site.
// TWILL_SITE_BASE is the path that the site will be served under, such as /twill/.
import { join, resolve } from 'node:path';
import { ROOT } from '@twillmc/dev-tools/workspace';
import { buildSite } from './build-site.js';
import { serveSite } from './serve-site.js';

const [folder] = process.argv.slice(2);
const out = resolve(folder ?? join(ROOT, 'packages/site/dist/site'));
const base = `/${process.env.TWILL_SITE_BASE ?? ''}/`.replace(/\/+/g, '/');

await buildSite(out, base);
if (folder === undefined) console.log(`The site is at ${(await serveSite(out, base)).url}`);
