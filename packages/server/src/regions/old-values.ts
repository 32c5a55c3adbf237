import { Nbt, type NbtElement } from '@twillmc/codec';
import { DYE_COLORS, STATUS_EFFECTS } from '@twillmc/game/internal';
import { changed, each, renamed, updated, wordAt } from './tag-edits.js';

// Values that items, entities and block entities share, from their form in 1.20.1 to today's. One that has today's stays.

const words = (text: string): string[] => text.split(/\s+/);

/** The effects that had numbers before 1.20.2, from number 1 on. */
const NUMBERED_EFFECTS = STATUS_EFFECTS.slice(0, STATUS_EFFECTS.indexOf('minecraft:darkness') + 1);
const PATTERNS: ReadonlyMap<string, string> = new Map(
  words(`b=base bl=square_bottom_left br=square_bottom_right tl=square_top_left tr=square_top_right bs=stripe_bottom
    ts=stripe_top ls=stripe_left rs=stripe_right cs=stripe_center ms=stripe_middle drs=stripe_downright dls=stripe_downleft
    ss=small_stripes cr=cross sc=straight_cross bt=triangle_bottom tt=triangle_top bts=triangles_bottom tts=triangles_top
    ld=diagonal_left rd=diagonal_up_right lud=diagonal_up_left rud=diagonal_right mc=circle mr=rhombus vh=half_vertical
    hh=half_horizontal vhr=half_vertical_right hhb=half_horizontal_bottom bo=border cbo=curly_border gra=gradient
    gru=gradient_up bri=bricks glb=globe cre=creeper sku=skull flo=flower moj=mojang pig=piglin`).map(
    (pair) => pair.split('=') as [string, string],
  ),
);

const OPERATIONS = ['add_value', 'add_multiplied_base', 'add_multiplied_total'];
const FIREWORK_SHAPES = ['small_ball', 'large_ball', 'star', 'creeper', 'burst'];

/** The modifiers of items that the game still looks for by id. Those of effects are told by their names. */
const MODIFIER_IDS: ReadonlyMap<string, string> = new Map([
  ['cb3f55d3-645c-4f38-a497-9c13a33db5cf', 'base_attack_damage'],
  ['fa233e1c-4180-4865-b01b-bcce9785aca3', 'base_attack_speed'],
]);

/** A status effect, or one of a suspicious stew. That of a mod has a number that nothing here can name, and stays. */
export function statusEffect(old: NbtElement): NbtElement {
  const id = NUMBERED_EFFECTS[Number((Nbt.get(old, 'Id') ?? Nbt.get(old, 'EffectId'))?.value) - 1];
  if (id === undefined) return old;
  const effect = renamed(changed(old, { Id: undefined, EffectId: undefined, id: Nbt.string(id) }), {
    Amplifier: 'amplifier',
    Duration: 'duration',
    EffectDuration: 'duration',
    Ambient: 'ambient',
    ShowParticles: 'show_particles',
    ShowIcon: 'show_icon',
    HiddenEffect: 'hidden_effect',
  });
  return updated(effect, 'hidden_effect', statusEffect);
}

/** An attribute's modifier, as 1.20.5 has it on items. */
export function modifierFields(old: NbtElement): NbtElement {
  const names = {
    AttributeName: 'type',
    Slot: 'slot',
    UUID: 'uuid',
    Name: 'name',
    Amount: 'amount',
    Operation: 'operation',
  };
  return updated(renamed(old, names), 'operation', (operation) => wordAt(OPERATIONS, operation) ?? operation);
}

/** From 1.21 on a modifier has an id, in place of a uuid and a name. */
export function modifierWithId(old: NbtElement): NbtElement {
  if (Nbt.get(old, 'id')) return old;
  const digits = Array.from(Nbt.get(old, 'uuid', 'intArray')?.value ?? [], (word) =>
    (word >>> 0).toString(16).padStart(8, '0'),
  );
  const uuid = digits.join('').replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  const name = Nbt.get(old, 'name', 'string')?.value ?? '';
  const effect = /^effect\.minecraft\.(\w+) \d+$/.exec(name)?.[1];
  const known = name === 'Random spawn bonus' ? 'random_spawn_bonus' : effect && `effect.${effect}`;
  const id = known ?? MODIFIER_IDS.get(uuid) ?? (uuid || 'unknown');
  return changed(old, { uuid: undefined, name: undefined, id: Nbt.string(`minecraft:${id}`) });
}

/** From 1.21.2 on an attribute's id does not say whose it is. */
export function attributeId(old: NbtElement): NbtElement {
  return old.type === 'string'
    ? Nbt.string(old.value.replace(/^(minecraft:)?(generic|player|horse|zombie)\./, 'minecraft:'))
    : old;
}

/** The layers of a banner or a shield. */
export const bannerPatterns: (old: NbtElement) => NbtElement = each((layer) => {
  const code = Nbt.get(layer, 'Pattern', 'string')?.value;
  if (code === undefined) return layer;
  const pattern = Nbt.string(PATTERNS.has(code) ? `minecraft:${PATTERNS.get(code)}` : code);
  return changed(layer, {
    Pattern: undefined,
    Color: undefined,
    pattern,
    color: wordAt(DYE_COLORS, Nbt.get(layer, 'Color')) ?? Nbt.string('white'),
  });
});

/** What a firework star makes. */
export function explosion(old: NbtElement): NbtElement {
  const shape = wordAt(FIREWORK_SHAPES, Nbt.get(old, 'Type')) ?? Nbt.string('small_ball');
  const names = { Colors: 'colors', FadeColors: 'fade_colors', Trail: 'has_trail', Flicker: 'has_twinkle' };
  return changed(renamed(old, names), { Type: undefined, shape });
}

/** A block's position, which was a compound. */
export function blockPos(old: NbtElement): NbtElement {
  const coordinates = ['X', 'Y', 'Z'].map((axis) => Nbt.get(old, axis, 'int')?.value);
  return coordinates.includes(undefined) ? old : Nbt.intArray(Int32Array.from(coordinates as number[]));
}
