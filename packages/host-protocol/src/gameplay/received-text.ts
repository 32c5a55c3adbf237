import { Text, TextCodecs } from '@twillmc/text';
import { fromLibraryTag, type LibraryTag } from '../library-tag.js';
import { plainText } from '../text.js';

/** The text of a packet: JSON before 1.20.3, and tags since. One that cannot be read loses its styles. */
export function receivedText(component: unknown): Text {
  try {
    if (typeof component === 'string') return TextCodecs.fromJsonString(component);
    return TextCodecs.fromNbt(fromLibraryTag(component as LibraryTag));
  } catch {
    return Text.literal(plainText(component));
  }
}
