import { readContents } from '../contents.js';
import { sitePathOf } from '../links.js';

/** The first page: what Twill is, and a card for each row of the first table of the contents. */
export function homePage(): string {
  const paths = readContents()[0]?.entries ?? [];
  const frontMatter = {
    layout: 'home',
    hero: {
      name: 'Twill',
      text: 'Fabric API for TypeScript',
      tagline:
        'Write a Minecraft mod once, test it in milliseconds, and run it on a server, in a bot and in a browser.',
      image: { src: '/playground.png', alt: 'The playground: an island with a player, beside the list of mods' },
    },
    features: paths.map(({ title, path, summary }) => ({
      title,
      details: summary,
      link: `/${sitePathOf(path)}`,
      linkText: 'Start',
    })),
  };
  // JSON is YAML too.
  return `---\n${JSON.stringify(frontMatter)}\n---\n`;
}
