import type { Identifier } from '@twillmc/core';

const FAMILIES: Readonly<Record<string, string>> = {
  color: 'white,orange,magenta,light_blue,yellow,lime,pink,gray,light_gray,cyan,purple,blue,brown,green,red,black',
  tree: 'oak,spruce,birch,jungle,acacia,cherry,dark_oak,pale_oak,mangrove',
  fungus: 'crimson,warped',
  tier: 'wooden,stone,golden,iron,diamond,netherite',
  metal: 'iron,gold,copper',
  meat: 'beef,porkchop,chicken,rabbit,mutton',
  armor: 'helmet,chestplate,leggings,boots',
  gear: 'sword,shovel,pickaxe,axe,hoe,helmet,chestplate,leggings,boots,horse_armor',
};

/**
 * The names that a pattern stands for, as in a shell: `{raw_,}iron` is two. Between braces, a family such as `@color`
 * stands for its members. Patterns are separated by white space.
 */
export function expandNames(patterns: string): string[] {
  return (patterns.match(/\S+/g) ?? []).flatMap((pattern) => {
    const [, before, choices, after] = /^(.*?)\{(.*?)\}(.*)$/.exec(pattern) ?? [];
    if (choices === undefined) return pattern;
    const members = choices.replace(/@(\w+)/g, (_, family: string) => FAMILIES[family] as string).split(',');
    return members.flatMap((member) => expandNames(`${before}${member}${after}`));
  });
}

/** A name as an id of the game. */
export function gameId(name: string): Identifier {
  return `minecraft:${name}`;
}
