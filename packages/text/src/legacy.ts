import { checkSize, checkSource } from './checks.js';
import { Formatting, TextColor } from './formatting.js';
import { FLAGS, Style } from './style.js';
import { Text } from './text.js';
import type { Translations } from './text-runs.js';

/** Text with codes such as `§c`. As in the game, a colour ends the modifiers before it. */
export function readLegacy(source: string, prefix: '§' | '&'): Text {
  const sign = prefix === '&' ? '[&§]' : '§';
  // Besides the game's codes, plugins write colours as "§#rrggbb" and "§x§r§r§g§g§b§b".
  const codes = new RegExp(`${sign}(#[\\da-f]{6}|x(?:${sign}[\\da-f]){6}|[\\da-fk-or])`, 'i');
  const parts: Text[] = [];
  let style = Style.EMPTY;
  for (const [i, piece] of checkSource(source, 'A legacy text').split(codes).entries()) {
    if (i % 2 === 0) {
      if (piece !== '') checkSize(1, parts.push(Text.literal(piece).withStyle(style)));
      continue;
    }
    const formatting = Formatting.byCode(piece);
    if (formatting) style = (Formatting.isColor(formatting) ? Style.EMPTY : style).withFormatting(formatting);
    else style = Style.of({ color: `#${piece.replace(/[^\da-f]/gi, '')}` });
  }
  return Text.join(parts, '');
}

function codesOf(style: Style): string {
  const modifiers = FLAGS.filter((flag) => style[flag]).map((flag) => (flag === 'underlined' ? 'underline' : flag));
  const formattings: Formatting[] = [style.color ? TextColor.nearestName(style.color) : 'reset', ...modifiers];
  return formattings.map((formatting) => `§${Formatting.getCode(formatting)}`).join('');
}

/** A text with the game's codes only. A `§` among its characters is left out, since it would become a code. */
export function writeLegacy(text: Text, translations?: Translations): string {
  let current = '§r';
  let written = '';
  for (const run of text.getRuns(translations)) {
    const codes = codesOf(run.style);
    written += (codes === current ? '' : codes) + run.text.replaceAll('§', '');
    current = codes;
  }
  return written;
}
