const LIBRARIES = ['@types/node', 'typescript', 'vite', 'vitest', 'zod'];

const TSCONFIG = `{
  "compilerOptions": {
    "target": "ES2022",
    "lib": ["ES2023", "ESNext.Disposable", "DOM"],
    "module": "NodeNext",
    "types": ["node"],
    "strict": true,
    "noUncheckedIndexedAccess": true,
    "verbatimModuleSyntax": true,
    "skipLibCheck": true,
    "noEmit": true
  },
  "include": ["src", "test"]
}
`;

const VITEST_CONFIG = `import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Node 20 has neither \`using\` nor decorators.
  esbuild: { target: 'es2022' },
  test: {
    // Vitest runs Twill and installed mods too, so that all get the same copy of Twill and of \`common.ts\`.
    server: { deps: { inline: [/@twillmc\\//, /twill-mod-/] } },
    // The first test of a file loads the mod, which takes seconds on a busy machine.
    testTimeout: 60_000,
  },
});
`;

/** What a new mod starts with: a score and a button, or blocks and items of its own. */
export type ModKind = 'score' | 'content';

const SUMMARIES: Readonly<Record<ModKind, string>> = {
  score: 'Each player has a score, which is saved and shown on their HUD, and a button adds to it.',
  content: 'It adds an ore, the ruby that it drops, and a lamp. An unmodified client can play with them.',
};

const OWN_FILES: Readonly<Record<ModKind, string>> = {
  score: `| \`src/common.ts\`    | what both sides share: an attachment, a payload, a config  |`,
  content: `| \`assets/\`          | a PNG for each block and item. Twill makes their models    |
| \`data/\`            | recipes, tags and loot tables                              |
| \`src/common.ts\`    | the blocks and items                                       |`,
};

const VENDOR_ROW = "| `vendor/`          | Twill's packages, as tarballs. Commit it                   |\n";

const readme = (id: string, kind: ModKind, hasVendor: boolean): string => `# ${id}

A Twill mod. ${SUMMARIES[kind]}

\`\`\`sh
npm install
npm test             # plays the mod in an embedded game
npm run typecheck
npm run dev          # prints the address of a page to play it in
\`\`\`

| File               | Holds                                                      |
| ------------------ | ---------------------------------------------------------- |
| \`package.json\`     | the manifest, under \`twill\`                                |
${OWN_FILES[kind]}
| \`src/server.ts\`    | what the server does                                       |
| \`src/client.ts\`    | the HUD                                                    |
| \`test/mod.test.ts\` | tests                                                      |
${hasVendor ? VENDOR_ROW : ''}
\`npm run dev\` keeps the world in \`run/\`${kind === 'score' ? `, and the settings in \`run/config/${id}.json\`` : ''}.

To run on a Minecraft server: \`npx twill add host-flying-squid\`, then \`npx twill serve\`.
`;

/**
 * The files around a new mod's code, by path. `twillPackages` has the version or the `file:` path of each Twill
 * package, and `ranges` the versions of the others.
 */
export function projectFiles(
  id: string,
  kind: ModKind,
  twillPackages: ReadonlyMap<string, string>,
  ranges: Readonly<Record<string, string>>,
): Record<string, string> {
  const dependencies = [...twillPackages, ...LIBRARIES.map((name) => [name, ranges[name]])];
  const hasVendor = [...twillPackages.values()].some((source) => source.startsWith('file:'));
  const manifest = {
    // The prefix keeps a mod called "zod" from importing itself.
    name: id.startsWith('twill-mod-') ? id : `twill-mod-${id}`,
    version: '0.1.0',
    private: true,
    type: 'module',
    twill: { id, entrypoints: { main: './src/common.ts', server: './src/server.ts', client: './src/client.ts' } },
    exports: './src/common.ts',
    files: ['src', 'assets', 'data'],
    scripts: { dev: 'twill dev', test: 'vitest run', typecheck: 'tsc' },
    // Whatever runs the mod gives it Twill's packages and zod.
    devDependencies: Object.fromEntries(dependencies),
  };
  return {
    'package.json': `${JSON.stringify(manifest, null, 2)}\n`,
    'tsconfig.json': TSCONFIG,
    'vitest.config.ts': VITEST_CONFIG,
    '.gitignore': 'node_modules\n/run\n',
    'README.md': readme(id, kind, hasVendor),
  };
}
