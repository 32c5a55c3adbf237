import { messageOf, TwillError } from '@twillmc/core';
import { Formatting, type Style, type Text, TextColor } from '@twillmc/text';

// The terminal's own colours for the game's 16, so that they suit its background. Black and white are its default.
const COLOR_CODES = [39, 34, 32, 36, 31, 35, 33, 37, 90, 94, 92, 96, 91, 95, 93, 39];

/** Players and mods write some of what is printed, and a control character could drive the terminal. */
function asPlainText(text: string): string {
  return text.replaceAll('\r\n', '\n').replace(/(?![\n\t])\p{Cc}/gu, '\uFFFD');
}

/** An error can repeat an argument, and a misplaced argument can be a database's address. */
function withoutPasswords(text: string): string {
  return text.replace(/(\bpostgres\w*:\/*[^\s:@]*:)\S*@/gi, '$1***@').replace(/\b(password=)[^\s&'"]+/gi, '$1***');
}

function colorCode(color: TextColor, depth: number): string | number | undefined {
  if (depth >= 24 && !Formatting.isColor(color)) {
    const rgb = TextColor.getRgb(color);
    return `38;2;${rgb >> 16};${(rgb >> 8) & 0xff};${rgb & 0xff}`;
  }
  return COLOR_CODES[Formatting.VALUES.indexOf(TextColor.nearestName(color))];
}

function codesOf({ color, bold, italic, underlined, strikethrough }: Style, depth: number): string {
  return [color && colorCode(color, depth), bold && 1, italic && 3, underlined && 4, strikethrough && 9]
    .filter(Boolean)
    .join(';');
}

/** Only a terminal gets styles. Its codes are made here from numbers, never from what the text holds. */
function styledFor(stream: NodeJS.WriteStream, text: string | Text): string {
  const depth = stream.isTTY ? stream.getColorDepth() : 1;
  if (typeof text === 'string' || depth === 1) return asPlainText(String(text));
  const runs = text.getRuns().map((run) => {
    const codes = codesOf(run.style, depth);
    return codes ? `\x1b[${codes}m${asPlainText(run.text)}\x1b[0m` : asPlainText(run.text);
  });
  return runs.join('');
}

/** Writes a line to standard output. */
export function print(text: string | Text): void {
  process.stdout.write(`${styledFor(process.stdout, text)}\n`);
}

/** Writes why a command failed to standard error. As with a problem, the code comes last, for looking it up. */
export function printFailure(error: unknown): void {
  const code = error instanceof TwillError ? ` (${error.code})` : '';
  printError(`error: ${messageOf(error)}${code}`);
}

/** Writes a line to standard error. */
export function printError(text: string | Text): void {
  const plain = asPlainText(String(text));
  const censored = withoutPasswords(plain);
  // A password can span several styles.
  process.stderr.write(`${censored === plain ? styledFor(process.stderr, text) : censored}\n`);
}
