import { slug } from 'github-slugger';
import type { DefaultTheme, MarkdownRenderer, UserConfig } from 'vitepress';

/** What the build works out for the config. */
export interface SiteSettings {
  readonly base: string;
  readonly sidebar: DefaultTheme.Sidebar;
}

const REFERENCE = /^\/api\//;

/** The pages are plain Markdown, in which `{{` is text and not the start of a Vue expression. */
function keepBracesAsText({ renderer: { rules } }: MarkdownRenderer): void {
  for (const name of ['text', 'code_inline']) {
    const render = rules[name];
    if (render) rules[name] = (...args) => render(...args).replaceAll('{', '&#123;');
  }
}

/** TypeDoc's pages are not VitePress's, so the browser must load them: a `target` keeps the router away. */
function loadReferenceAfresh({ renderer: { rules } }: MarkdownRenderer, base: string): void {
  const render = rules.link_open;
  if (!render) return;
  rules.link_open = (tokens, index, ...rest) => {
    const href = tokens[index]?.attrGet('href') ?? '';
    if (!REFERENCE.test(href)) return render(tokens, index, ...rest);
    return `<a href="${base}${encodeURI(href.slice(1))}" target="_self">`;
  };
}

/** VitePress's config. */
export function siteConfig({ base, sidebar }: SiteSettings): UserConfig<DefaultTheme.Config> {
  return {
    title: 'Twill',
    description: 'Fabric API for TypeScript',
    base,
    head: [['link', { rel: 'icon', href: `${base}logo.svg` }]],
    srcExclude: ['public/**'],
    ignoreDeadLinks: 'localhostLinks',
    markdown: {
      // As on GitHub, where the same pages are read.
      anchor: { slugify: (heading) => slug(heading) },
      attrs: { disable: true },
      html: false,
      config(markdown) {
        keepBracesAsText(markdown);
        loadReferenceAfresh(markdown, base);
      },
    },
    // The search index is large, and is fetched only for a search.
    vite: { build: { chunkSizeWarningLimit: 4000 } },
    themeConfig: {
      logo: '/logo.svg',
      nav: [
        { text: 'Manual', link: '/contents', activeMatch: '^/(?!$|examples/|packages/)' },
        { text: 'Examples', link: '/examples/', activeMatch: '^/examples/' },
        { text: 'API reference', link: '/packages/', activeMatch: '^/packages/' },
      ],
      sidebar,
      search: {
        provider: 'local',
        options: {
          detailedView: true,
          miniSearch: {
            searchOptions: {
              combineWith: 'AND',
              // A common word is in many examples, exports and codes, and its page in the manual should come first.
              boostDocument: (id) => {
                if (id.includes('/examples/')) return 0.3;
                if (id.includes('/packages/')) return 0.6;
                return id.includes('/errors.') ? 0.85 : 1;
              },
            },
          },
        },
      },
      footer: { message: 'Twill has the MIT licence, and is not affiliated with Mojang or FabricMC.' },
    },
  };
}
