// Writes the API reference alone, to the folder named as the argument. Default: reference/.
import { join, resolve } from 'node:path';
import { ROOT } from '@twillmc/dev-tools/workspace';
import { writeReference } from './reference.js';

await writeReference(resolve(process.argv[2] ?? join(ROOT, 'reference')));
