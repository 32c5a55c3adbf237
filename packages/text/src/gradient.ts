import { channelsOf, TextColor } from './formatting.js';
import { Text } from './text.js';

// A longer text gets its colours in stretches, since each is a component to send.
const MAX_STEPS = 256;

function colorAt(colors: readonly TextColor[], fraction: number): number {
  const position = fraction * (colors.length - 1);
  const channels = (index: number): number[] => channelsOf(TextColor.getRgb(colors[index] as TextColor));
  const from = channels(Math.floor(position));
  const to = channels(Math.ceil(position));
  const mix = (start: number, i: number): number => Math.round(start + ((to[i] as number) - start) * (position % 1));
  const [red = 0, green = 0, blue = 0] = from.map(mix);
  return (red << 16) | (green << 8) | blue;
}

/** Colours the literal characters of a text from the first colour to the last. Parts with a colour keep it. */
export function withGradient(root: Text, colors: readonly TextColor[]): Text {
  const segmenter = new Intl.Segmenter();
  const charactersOf = ({ content }: Text): string[] => {
    if (content.type !== 'text') return [''];
    if (content.text.length > MAX_STEPS * 8) return [...content.text];
    return Array.from(segmenter.segment(content.text), ({ segment }) => segment);
  };
  const count = (text: Text): number =>
    text.style.color ? 0 : text.siblings.reduce((sum, sibling) => sum + count(sibling), charactersOf(text).length);
  const total = count(root);
  const stretch = Math.ceil(total / MAX_STEPS);
  let done = 0;
  const nextColor = (length: number): number => {
    const color = colorAt(colors, done / Math.max(total - 1, 1));
    done += length;
    return color;
  };
  const paint = (text: Text): Text => {
    if (text.style.color) return text;
    if (text.content.type !== 'text') {
      return Text.create(text.content, text.style.withColor(nextColor(1)), text.siblings.map(paint));
    }
    const characters = charactersOf(text);
    const parts: Text[] = [];
    for (let i = 0; i < characters.length; i += stretch) {
      const some = characters.slice(i, i + stretch);
      parts.push(Text.literal(some.join('')).withColor(nextColor(some.length)));
    }
    return Text.join([...parts, ...text.siblings.map(paint)], '').withStyle(text.style);
  };
  return paint(root);
}
