import { writeWithFolders } from './release/build-libraries.js';
import { modules } from './release/modules.js';
import { listLibraries } from './workspace.js';

/**
 * Builds the packages' JavaScript in a second, for tests that start the `twill` command: from its sources it takes twice
 * as long each time. Declaration files of an earlier build stay.
 */
export default async function setUp(): Promise<void> {
  for (const files of await Promise.all(listLibraries().map(modules))) {
    for (const [path, text] of files) writeWithFolders(path, text);
  }
}
