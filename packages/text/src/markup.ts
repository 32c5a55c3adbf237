import { messageOf } from '@twillmc/core';
import { z } from 'zod';
import { checkSource } from './checks.js';
import { readMarkup } from './markup-parser.js';
import type { Text, TextValue } from './text.js';

function cleaned(markup: string): string {
  return checkSource(markup, 'Markup').replaceAll('\r\n', '\n');
}

/**
 * Reads markup, such as a message in a config file. What is no tag, such as `<name>`, is shown as it is.
 *
 * @param values - What to show for each `{name}`. A value is never read as markup.
 * @throws `INVALID_TEXT` for a tag with wrong arguments, or an end tag that ends nothing.
 * @throws `LIMIT_EXCEEDED` for over 262,144 characters, 10,000 parts or 64 levels.
 * @example
 * parseMarkup('<gold>Welcome, <bold>{player}</bold>!', { player: player.name });
 */
export function parseMarkup(markup: string, values: Readonly<Record<string, TextValue>> = {}): Text {
  return readMarkup(cleaned(markup), (name) => (Object.hasOwn(values, name) ? values[name] : undefined));
}

/**
 * A text from a template. What you write is markup, and what you interpolate never is.
 *
 * @throws `INVALID_TEXT` or `LIMIT_EXCEEDED`, as {@link parseMarkup} does.
 * @example
 * declare const message: string;
 * server.broadcast(text`<gray>${player.name} says <italic>${message}`);
 */
export function text(strings: TemplateStringsArray, ...values: readonly TextValue[]): Text {
  // The template's own braces, and a backslash before a value, are only characters.
  const pieces = strings.map((piece, i) =>
    (piece ?? strings.raw[i]).replace(/\\.|[{\\]/gs, (found) => (found.length === 1 ? `\\${found}` : found)),
  );
  const markup = pieces.reduce((before, piece, i) => `${before}{${i - 1}}${piece}`);
  return readMarkup(cleaned(markup), (index) => values[Number(index)] ?? '');
}

/**
 * A zod schema for a string of markup, so that a mistake in a config is reported when the file is read. Its value
 * stays a string, for {@link parseMarkup}.
 *
 * @param placeholders - The names that it may use in braces.
 * @example
 * z.object({ welcome: markupSchema('player').default('<gold>Welcome, {player}!') });
 */
export function markupSchema(...placeholders: readonly string[]): z.ZodString {
  return z.string().superRefine((markup, context) => {
    const unknown = new Set<string>();
    try {
      readMarkup(cleaned(markup), (name) => {
        if (!placeholders.includes(name)) unknown.add(`{${name}}`);
        return name;
      });
    } catch (error) {
      context.addIssue({ code: 'custom', message: messageOf(error) });
    }
    if (unknown.size === 0) return;
    const known = placeholders.map((name) => `{${name}}`).join(', ') || 'none';
    context.addIssue({
      code: 'custom',
      message: `Unknown placeholder ${[...unknown].join(', ')}. There are: ${known}`,
    });
  });
}
