import { ConfigOption, defineConfig } from '@twillmc/config';
import { z } from 'zod';

const kit = ConfigOption.category(
  {
    gift: ConfigOption.item('minecraft:cake', { comment: 'The first item in the kit.' }),
    extras: ConfigOption.map(
      ConfigOption.integer(1, { min: 1, max: 16 }),
      { 'minecraft:torch': 8 },
      { comment: 'Further items, and how many of each.' },
    ),
    password: ConfigOption.text('', { side: 'server', comment: 'If set, /showcase kit asks for this word.' }),
    enabled: ConfigOption.toggle(true, { takesEffect: 'restart', comment: 'Whether /showcase kit exists.' }),
  },
  { name: 'Welcome kit', comment: 'What /showcase kit gives.' },
);

const style = {
  classic: ConfigOption.toggle(false, {
    name: 'Classic HUD',
    comment: 'Shows your position as text.',
    conflicts: ['hud.style.modern'],
  }),
  modern: ConfigOption.toggle(false, {
    name: 'Modern HUD',
    comment: 'Shows your height as a bar.',
    badges: { Visual: 'cyan' },
  }),
  shout: ConfigOption.toggle(false, { comment: 'Writes everything in capitals.', experimental: true }),
  shadows: ConfigOption.toggle(false, { unsupported: true, supportNote: 'No HUD can draw shadows yet.' }),
};

const hud = ConfigOption.category(
  {
    title: ConfigOption.text('', { maxLength: 24, comment: 'A heading for your panel.' }),
    color: ConfigOption.color('gold', { name: 'Colour', badges: { Visual: 'cyan' } }),
    brightness: ConfigOption.slider(1, { min: 0.2, max: 1, step: 0.05, comment: 'Dims the colour.' }),
    place: ConfigOption.enum(['top_left', 'top', 'top_right'], 'top_left'),
    ceiling: ConfigOption.integer(320, { min: 16, max: 512, comment: 'The height at which the bar is full.' }),
    notes: ConfigOption.list(z.string().max(40), [], { maxLength: 5, comment: 'Reminders to keep on screen.' }),
    home: ConfigOption.of(
      z.object({ x: z.int(), z: z.int() }),
      { x: 0, z: 0 },
      { comment: 'The classic HUD counts from here.', takesEffect: 'world' },
    ),
    style,
  },
  { name: 'HUD', side: 'client', comment: 'Only you see this.' },
);

/** The server keeps these in `config/config-showcase.toml`, and a page in its local storage. */
export const CONFIG = defineConfig(
  'config-showcase',
  {
    greeting: z.string().max(80).default('').describe('Shown on the HUD of every player.'),
    hud,
    kit,
  },
  {
    files: ['config-showcase.toml', 'config-showcase.yaml', 'config-showcase.json'],
    migrations: [{ from: 'motd', to: 'greeting' }],
  },
);
