import { createRequire } from 'node:module';
import { decodeNbt, encodeNbt, Nbt } from '@twillmc/codec';
import {
  ClickEvent,
  Formatting,
  HoverEvent,
  markupSchema,
  parseMarkup,
  Style,
  Text,
  TextCodecs,
  text,
} from '@twillmc/text';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const UUID = 'f84c6a79-0a4e-45e0-879b-cd49ebd4c4e2';
const UUID_INTS = [-129209735, 172901856, -2019832503, -338377502];
const runs = (value) => value.getRuns().map((run) => [run.text, { ...run.style }]);
const styleOf = (value) => value.getRuns()[0].style;
const failure = (code, message = '') => expect.objectContaining({ code, message: expect.stringContaining(message) });

describe('a text', () => {
  test('never changes, and its siblings inherit its style', () => {
    const prefix = Text.literal('a').formatted(Formatting.RED, 'bold');
    expect(runs(prefix.append(Text.literal('b').styled({ bold: false, color: 0xff }), 3))).toEqual([
      ['a', { color: 'red', bold: true }],
      ['b', { color: '#0000ff', bold: false }],
      ['3', { color: 'red', bold: true }],
    ]);
    expect(`${prefix}`).toBe('a');
    expect(prefix.style.withColor(undefined).withBold(undefined).isEmpty).toBe(true);
  });

  test.each([
    ['%s and %s', 'a and b'],
    ['%2$s, %1$s, %s 100%%', 'b, a, a 100%'],
    ['%3$s', '%3$s'],
    ['%d of %s', '%d of %s'],
    ['50% of %s', '50% of %s'],
  ])('fills the pattern %s', (pattern, shown) => {
    expect(Text.translatableWithFallback('k', pattern, 'a', 'b').getString()).toBe(shown);
    expect(Text.translatableWithFallback('k', 'unused', 'a', 'b').getString({ k: pattern })).toBe(shown);
  });

  test('refuses what a client would', () => {
    for (const make of [
      () => ClickEvent.openUrl('javascript:alert(1)'),
      () => ClickEvent.runCommand('/a\n/b'),
      () => ClickEvent.changePage(0),
      () => Style.of({ clickEvent: { action: 'open_url', url: 'file:///a' } }),
      () => Style.EMPTY.withColor('#12'),
      () => HoverEvent.showEntity('pig', 'Alex'),
    ])
      expect(make).toThrow(failure('INVALID_TEXT'));
    expect(ClickEvent.openUrl('https://example.com/a b?q={x}|%#a#b').url).toBe(
      'https://example.com/a%20b?q=%7Bx%7D%7C%25#a%23b',
    );
  });

  test('has limits', () => {
    const tooLarge = failure('LIMIT_EXCEEDED');
    expect(() => TextCodecs.fromJsonString(`${'['.repeat(9999)}1${']'.repeat(9999)}`)).toThrow(tooLarge);
    expect(() => TextCodecs.fromJson(Array(10_001).fill('a'))).toThrow(tooLarge);
    expect(() => parseMarkup('<b>'.repeat(99))).toThrow(tooLarge);
    let repeated = Text.literal('boom');
    for (let i = 0; i < 30; i++) repeated = Text.translatable('%1$s%1$s%1$s', repeated);
    expect(repeated.getString().length).toBeLessThanOrEqual(262_144);
  });
});

describe('the forms', () => {
  test.each([
    [ClickEvent.openUrl('https://example.com/'), { value: 'https://example.com/' }, { url: 'https://example.com/' }],
    [ClickEvent.runCommand('home'), { value: '/home' }, { command: '/home' }],
    [ClickEvent.suggestCommand('hi'), { value: 'hi' }, { command: 'hi' }],
    [ClickEvent.changePage(2), { value: '2' }, { page: 2 }],
    [ClickEvent.copyToClipboard('x'), { value: 'x' }, { value: 'x' }],
    [HoverEvent.showText(Text.of('x')), { contents: { text: 'x' } }, { value: { text: 'x' } }],
    [HoverEvent.showItem('egg', 2), { contents: { id: 'minecraft:egg', count: 2 } }, { id: 'minecraft:egg', count: 2 }],
    [
      HoverEvent.showEntity('pig', UUID),
      { contents: { type: 'minecraft:pig', id: UUID_INTS } },
      { id: 'minecraft:pig', uuid: UUID_INTS },
    ],
  ])('of $action', (event, before, after) => {
    const { action } = event;
    const kind = action.startsWith('show') ? 'hover' : 'click';
    const value = Text.empty().styled({ [`${kind}Event`]: event });
    expect(TextCodecs.toJson(value, '1.21.4')).toEqual({ text: '', [`${kind}Event`]: { action, ...before } });
    expect(TextCodecs.toJson(value, '1.21.5')).toEqual({ text: '', [`${kind}_event`]: { action, ...after } });
    for (const version of ['1.20.1', '1.21.4', '26.1'])
      expect(TextCodecs.fromNbt(TextCodecs.toNbt(value, version))).toEqual(value);
  });

  test('leave out what a version lacks', () => {
    const json = { sprite: 'block/stone', shadow_color: -1, click_event: { action: 'custom', id: 'a:b' } };
    expect(TextCodecs.toJson(TextCodecs.fromJson(json), '1.21.11')).toEqual(json);
    expect(TextCodecs.toJson(TextCodecs.fromJson(json), '1.21.1')).toEqual({ text: '' });
    expect(() => TextCodecs.toJson(Text.empty(), '1.8.9')).toThrow(failure('UNSUPPORTED_VERSION'));
  });

  test('are read as packs and packets have them', () => {
    const json = '\uFEFF[{"text":1,"bold":"true","color":"reset"},{"translate":"%s","with":[2],"hoverEvent":{}}]';
    expect(runs(TextCodecs.fromJsonString(json))).toEqual([
      ['1', { bold: true }],
      ['2', { bold: true }],
    ]);
    const mixed = Nbt.list([Nbt.compound({ '': Nbt.string('a') }), Nbt.compound({ text: Nbt.string('b') })]);
    expect(TextCodecs.fromNbt(mixed).getString()).toBe('ab');
    for (const bad of ['[]', '{}', 'null', '{"text":"","extra":1}', '{'])
      expect(() => TextCodecs.fromJsonString(bad)).toThrow(failure('INVALID_TEXT'));
  });

  const { tree } = fc.letrec((tie) => ({
    tree: fc
      .tuple(
        fc.stringMatching(/^[a-z <>{}"\\é]{0,5}$/),
        fc.subarray(Formatting.VALUES.slice(12, -1)),
        fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie('tree'), { maxLength: 3 })),
      )
      .map(([words, formattings, siblings]) =>
        Text.literal(words)
          .formatted(...formattings)
          .append(...siblings),
      ),
  }));

  test('keep any text, and prismarine-chat reads the same words', () => {
    const ChatMessage = createRequire(import.meta.url)('prismarine-chat')({
      language: {},
      supportFeature: () => false,
    });
    fc.assert(
      fc.property(tree, fc.constantFrom('1.20.1', '1.21.4', '26.1'), (value, version) => {
        expect(TextCodecs.fromJsonString(TextCodecs.toJsonString(value, version))).toEqual(value);
        expect(TextCodecs.fromNbt(decodeNbt(encodeNbt(TextCodecs.toNbt(value, version))))).toEqual(value);
        const legacy = TextCodecs.toLegacy(value);
        expect(TextCodecs.toLegacy(TextCodecs.fromLegacy(legacy))).toBe(legacy);
        expect(new ChatMessage(TextCodecs.toJson(value, version)).toString()).toBe(value.getString());
      }),
      { numRuns: 50 },
    );
  });

  test('of legacy codes', () => {
    expect(runs(TextCodecs.fromLegacy('&La&cb & c&#00FF00d&x&0&0&0&0&f&fe§rf', '&'))).toEqual([
      ['a', { bold: true }],
      ['b & c', { color: 'red' }],
      ['d', { color: '#00ff00' }],
      ['e', { color: '#0000ff' }],
      ['f', {}],
    ]);
    expect(TextCodecs.toLegacy(text`<#fe5050><b>a</b>b<reset>${'§kc'}`)).toBe('§c§la§cb§rkc');
  });
});

describe('markup', () => {
  test('nests, and shows what is no tag', () => {
    expect(runs(parseMarkup('<RED>a<b>b<!b>c</></red>/pay <name> <key> \\<red> {x} 1<2<br>'))).toEqual([
      ['a', { color: 'red' }],
      ['b', { color: 'red', bold: true }],
      ['c', { color: 'red', bold: false }],
      ['/pay <name> <key> <red> {x} 1<2', {}],
      ['\n', {}],
    ]);
  });

  test('has events, translations and gradients', () => {
    const style = styleOf(text`<click:open_url:https://example.com/?q=${'a&b'}><hover:show_text:'<red>${'<b>'}'>x`);
    expect(style.clickEvent.url).toBe('https://example.com/?q=a%26b');
    expect(runs(style.hoverEvent.value)).toEqual([['<b>', { color: 'red' }]]);
    expect(parseMarkup("<lang_or:k:'%s!':'<red>{a}'><key:key.jump>", { a: 1 }).getString()).toBe('1!key.jump');
    expect(runs(text`<gradient:black:#0000fe>a${'👍🏽'}c`)).toEqual([
      ['a', { color: '#000000' }],
      ['👍🏽', { color: '#00007f' }],
      ['c', { color: '#0000fe' }],
    ]);
  });

  test('never reads a value', () => {
    const pieces = fc.constantFrom('<red>', '</b>', '{0}', '\\', "'", '>', ':', '§c', '\n', 'red', '$&');
    fc.assert(
      fc.property(fc.array(pieces), (parts) => {
        const value = parts.join('');
        const made = text`<b><click:suggest_command:'/msg ${value}'><${value}> {0}\\${value}</click></b>`;
        expect(made.getString()).toBe(`<${value}> {0}\\${value}`);
        const command = /[§\n]/.test(value) ? undefined : `/msg ${value}`;
        for (const { text: words, style } of made.getRuns()) {
          expect([style.bold, style.color, style.clickEvent?.command]).toEqual([true, undefined, command]);
          expect(words).not.toMatch(/§./s);
        }
      }),
      { numRuns: 50 },
    );
  });

  test.each([
    ['<gren>a</gren>', '</gren> at character 8 ends no tag'],
    ['<color:pink>a', '"pink" is not a colour'],
    ['<click:open_url:example.com>a', 'http://'],
    ['<click:run_command>a', 'another argument'],
    ['Hi {playr}', 'Unknown placeholder {playr}. There are: {player}'],
  ])('in a config says what is wrong with %s', (markup, message) => {
    expect(markupSchema('player').safeParse(markup).error.issues[0].message).toContain(message);
    expect(markupSchema('player').parse('<red>{player}')).toBe('<red>{player}');
  });
});
