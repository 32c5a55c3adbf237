import type { CategoryInfo, OptionInfo } from '@twillmc/config';
import type { Draft } from './draft.js';

/** Gives the text for a translation key, or `undefined` to keep the config's own. */
export type Translator = (key: string) => string | undefined;

/** What the player has chosen to see. */
export interface View {
  readonly search: string;
  readonly sort: 'category' | 'name' | 'enabled';
  readonly showExperimental: boolean;
  readonly onlyEnabled: boolean;
}

export const FULL_VIEW: View = { search: '', sort: 'category', showExperimental: true, onlyEnabled: false };

/** The name and comment of an option or category, translated. */
export interface Wording {
  readonly name: string;
  readonly comment: string | undefined;
}

/** An option as the screen presents it. */
export interface Row extends Wording {
  readonly option: OptionInfo;
  readonly category: Wording;
}

/** Rows under one heading, which is empty for those in no category. */
export interface Section extends Wording {
  readonly rows: Row[];
}

const NO_CATEGORY: Wording = { name: '', comment: undefined };

export function wordingOf(entry: OptionInfo | CategoryInfo, translate: Translator | undefined): Wording {
  const { translationKey: key, name, comment } = entry;
  return { name: translate?.(key) ?? name, comment: translate?.(`${key}.tooltip`) ?? comment };
}

/** The option's own badges, and those that follow from its metadata. */
export function badgesOf(option: OptionInfo, draft: Draft): OptionInfo['badges'] {
  const automatic = [
    option.experimental && { label: 'Experimental', color: 0xf59e0b },
    option.takesEffect === 'world' && { label: 'New World', color: 0x6d28d9 },
    option.takesEffect === 'restart' && { label: 'Restart', color: 0xbe123c },
    option.unsupported && { label: 'Unsupported', color: 0x57606a },
    draft.isLocked(option) && { label: 'Set by the server', color: 0x334155 },
  ];
  return [...option.badges, ...automatic.filter((badge) => badge !== false)];
}

function rowsOf(parent: CategoryInfo, category: Wording, translate: Translator | undefined): Row[] {
  const below = (name: string): string => (category.name ? `${category.name} › ${name}` : name);
  const all = [...parent.children.values()];
  const entries = [...all.filter(({ type }) => type === 'option'), ...all.filter(({ type }) => type === 'category')];
  return entries.flatMap((entry) => {
    const wording = wordingOf(entry, translate);
    if (entry.type === 'category') return rowsOf(entry, { ...wording, name: below(wording.name) }, translate);
    const group = entry.group === undefined ? category : { name: below(entry.group), comment: undefined };
    return { ...wording, option: entry, category: group };
  });
}

/** Without letter case and accents. */
const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The options that the view lets through, in its order. */
export function listSections(draft: Draft, view: View, translate: Translator | undefined): Section[] {
  const available = new Set(draft.config.options);
  const words = fold(view.search).split(/\s+/);
  const isOn = ({ option }: Row): boolean => draft.shown(option) === true;
  const rows = rowsOf(draft.config.root, NO_CATEGORY, translate).filter((row) => {
    const { option, name, comment, category } = row;
    const labels = badgesOf(option, draft).map(({ label }) => label);
    const text = fold([name, comment, category.name, option.path, ...labels].join('\n'));
    const passes = (view.showExperimental || !option.experimental) && (!view.onlyEnabled || isOn(row));
    return available.has(option) && passes && words.every((word) => text.includes(word));
  });
  if (view.sort !== 'category') {
    const enabledFirst = (a: Row, b: Row): number => (view.sort === 'enabled' ? Number(isOn(b)) - Number(isOn(a)) : 0);
    rows.sort((a, b) => enabledFirst(a, b) || a.name.localeCompare(b.name));
  }
  const sections = new Map<string, Section>([['', { ...NO_CATEGORY, rows: [] }]]);
  for (const row of rows) {
    const heading = view.sort === 'category' ? row.category : NO_CATEGORY;
    const section = sections.get(heading.name) ?? { ...heading, rows: [] };
    sections.set(heading.name, section);
    section.rows.push(row);
  }
  return [...sections.values()].filter((section) => section.rows.length > 0);
}
