import { checkSize, checkSource } from './checks.js';
import { Formatting, TextColor } from './formatting.js';
import { FLAGS, Style } from './style.js';
import { Text } from './text.js';
import type { Translations } from './text-runs.js';

/** The style after a code. As in the game, a colour ends the modifiers before it. */
function applyCode(style: Style, code: string): Style {
  const formatting = Formatting.byCode(code);
  if (!formatting) return Style.of({ color: `#${code.replace(/[^\da-f]/gi, '')}` });
  const base = Formatting.isColor(formatting) ? Style.EMPTY : style;
  return base.withFormatting(formatting);
}

/** Text with codes such as `§c`. */
export function readLegacy(source: string, prefix: '§' | '&'): Text {
  const sign = prefix === '&' ? '[&§]' : '§';
  // Besides the game's codes, plugins write colours as "§#rrggbb" and "§x§r§r§g§g§b§b".
  const codes = new RegExp(`${sign}(#[\\da-f]{6}|x(?:${sign}[\\da-f]){6}|[\\da-fk-or])`, 'i');
  const parts: Text[] = [];
  let style = Style.EMPTY;
  // Splitting by a pattern with a group yields characters and codes in turn.
  const pieces = checkSource(source, 'A legacy text').split(codes);
  for (const [i, piece] of pieces.entries()) {
    if (i % 2 === 1) {
      style = applyCode(style, piece);
    } else if (piece !== '') {
      parts.push(Text.literal(piece).withStyle(style));
      checkSize(1, parts.length);
    }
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
