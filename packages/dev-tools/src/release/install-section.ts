import { listLibraries, type Manifest } from '../workspace.js';
import { releasedManifest } from './manifests.js';

const SCOPE = '@twillmc/';
const libraries = new Map(listLibraries().map((library) => [library.manifest.name, library]));

/** The range of each peer that a package cannot do without, and of those that its Twill peers cannot. */
function requiredPeers(manifest: Manifest, found = new Map<string, string>()): Map<string, string> {
  for (const [name, range] of Object.entries(manifest.peerDependencies ?? {})) {
    if (found.has(name) || manifest.peerDependenciesMeta?.[name]?.optional) continue;
    found.set(name, range);
    const library = libraries.get(name);
    if (library) requiredPeers(releasedManifest(library), found);
  }
  return found;
}

/** Others' packages keep their range: without one, npm on Node 20 picks a mineflayer that is too old. */
function asArgument([name, range]: [string, string]): string {
  return name.startsWith(SCOPE) ? name : `"${name}@${range}"`;
}

const asCode = (names: readonly string[]): string => names.map((name) => `\`${name}\``).join(', ');
const asCommand = (line: string): string => `\`\`\`sh\n${line}\n\`\`\``;

/** The section that ends a packed README, for a package on a registry or for a tarball that `twill add` hands out. */
export function installSection(manifest: Manifest, isPublished: boolean): string {
  const peers = requiredPeers(manifest);
  const paragraphs = ['## Installing'];
  if (isPublished) {
    const flags = manifest.bin ? ['--save-dev'] : [];
    const words = ['npm install', ...flags, manifest.name, ...[...peers].map(asArgument)];
    paragraphs.push(asCommand(words.join(' ')));
    if (peers.size > 0) paragraphs.push('The names after the first are its peer dependencies.');
    paragraphs.push("It needs Node 20.19 or later. Keep all of Twill's packages in a project at the same version.");
  } else {
    paragraphs.push('Run this where `twillmc` is installed. It needs Node 20.19 or later.');
    paragraphs.push(asCommand(`npx twill add ${manifest.name.slice(SCOPE.length)} --to <your project>`));
    if (peers.size > 0) paragraphs.push(`That also installs its peer dependencies: ${asCode([...peers.keys()])}.`);
  }
  const optional = Object.keys(manifest.peerDependencies ?? {}).filter((name) => !peers.has(name));
  if (optional.length > 0) paragraphs.push(`Optional, for the parts that use them: ${asCode(optional)}.`);
  return `${paragraphs.join('\n\n')}\n`;
}
