import type { ArgumentType, Suggestions } from './argument-type.js';
import type { NamedArguments } from './command.js';
import { CommandReader } from './command-reader.js';
import { CommandError } from './command-source.js';

const MAX_SUGGESTIONS = 1000;
const TIMEOUT = 5000;

/** The argument that the end of the line is in, and what is typed of it. It can hold spaces, as in `"My Ho`. */
function findUnfinished<Source>(
  args: NamedArguments<Source>,
  line: string,
  source: Source,
  earlier: Record<string, unknown>,
): [type: ArgumentType<unknown, Source>, typed: string] | undefined {
  const finished = line.slice(0, line.lastIndexOf(' ') + 1);
  const reader = new CommandReader(finished);
  for (const [index, [name, type]] of args.entries()) {
    const { remaining } = reader;
    if (remaining === '') return [type, line.slice(finished.length)];
    const typed = line.slice(finished.trimEnd().length - remaining.length);
    if (index === args.length - 1) return [type, typed];
    try {
      earlier[name] = type.parse(reader, source);
    } catch (error) {
      if (error instanceof CommandError) return [type, typed];
      throw error;
    }
  }
  return undefined;
}

/** An offer that begins with what is typed, in the same kind of quotes, or `undefined` if it does not match. */
function matchOffer(offer: string, typed: string): string | undefined {
  const fits = (form: string): boolean => form.toLowerCase().startsWith(typed.toLowerCase());
  if (fits(offer)) return offer;
  const [quote = ''] = typed;
  const word = /^"(?:\\.|[^"\\])*"$/s.test(offer) ? new CommandReader(offer).readString() : offer;
  if (quote !== '"' && quote !== "'") return fits(word) && !typed.includes(' ') ? offer : undefined;
  const quoted = quote + word.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`) + quote;
  return fits(quoted) ? quoted : undefined;
}

/** What could replace the last word of a command's arguments. */
export function suggestArgument<Source>(args: NamedArguments<Source>, line: string, source: Source): Suggestions {
  const earlier = {}; // Filled in while the finished arguments are read.
  const [type, typed = ''] = findUnfinished(args, line, source, earlier) ?? [];
  const offers = type?.listSuggestions?.(source, typed, earlier) ?? type?.suggest?.(source) ?? [];
  const narrow = (all: readonly string[]): string[] =>
    all.flatMap((offer) => matchOffer(offer, typed)?.slice(typed.lastIndexOf(' ') + 1) ?? []);
  return 'then' in offers ? offers.then(narrow) : narrow(offers);
}

/** The suggestions that are there at once, each once and in order. */
export function readySuggestions(offers: readonly Suggestions[]): string[] {
  return [...new Set(offers.flatMap((words) => ('then' in words ? [] : words)))].sort().slice(0, MAX_SUGGESTIONS);
}

/** The same with those that take time, as far as they have come within five seconds. A failure has been reported. */
export async function allSuggestions(offers: readonly Suggestions[]): Promise<string[]> {
  if (!offers.some((words) => 'then' in words)) return readySuggestions(offers);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const tooLate = new Promise<string[]>((resolve) => {
    timer = setTimeout(resolve, TIMEOUT, []);
  });
  const words = await Promise.all(offers.map((offer) => Promise.race([offer, tooLate]).catch(() => [])));
  clearTimeout(timer);
  return readySuggestions(words);
}
