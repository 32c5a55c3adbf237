import { TwillError } from '@twillmc/core';
import { DataComponentTypes, ItemStack, type ServerPlayerEntity } from '@twillmc/game';
import type { Text } from '@twillmc/text';
import { Menu } from './menu.js';
import type { MenuOptions } from './menu-options.js';
import { namedStack } from './named-stack.js';

const FIELD = 0;
const CONFIRM = 2;

/** The most that a client lets a player type. */
export const MAX_TEXT_LENGTH = 50;

/** What a text input is made from. */
export interface TextInputMenuOptions extends Omit<MenuOptions, 'type'> {
  /** What the field holds at first, up to 50 characters. Default: nothing. */
  readonly initialText?: string;
  /** Returns what is wrong with a text, which the player is shown in place of the button, or else `undefined`. */
  readonly validate?: (text: string, player: ServerPlayerEntity) => string | Text | undefined;
  /** Called with a text that the player has confirmed and `validate` accepts. The menu has closed by then. */
  readonly onSubmit: (text: string, player: ServerPlayerEntity) => void;
}

/** One viewer's text field. */
interface Field {
  text: string;
  /** The item in the first slot. A client resets its field to that item's name whenever it changes. */
  item: ItemStack;
}

function itemNamed(text: string): ItemStack {
  return ItemStack.of('minecraft:paper').with(DataComponentTypes.CUSTOM_NAME, text);
}

/**
 * Asks for a line of text, in an anvil's screen. The player types, and clicks the result to confirm.
 *
 * @example
 * new TextInputMenu({
 *   title: 'Name your home',
 *   validate: (name) => (name.trim() ? undefined : 'Type a name'),
 *   onSubmit: (name, player) => player.sendMessage(`Saved ${name}`),
 * }).open(player);
 */
export class TextInputMenu extends Menu {
  readonly #initialText: string;
  readonly #fields = new WeakMap<ServerPlayerEntity, Field>();

  /**
   * @throws `INVALID_ARGUMENT` without a title, or if `initialText` has over 50 characters.
   */
  constructor(options: TextInputMenuOptions) {
    const { initialText = '', validate, onSubmit, onText, canClose } = options;
    if (initialText.length > MAX_TEXT_LENGTH)
      throw new TwillError(
        'INVALID_ARGUMENT',
        `A text field holds ${MAX_TEXT_LENGTH} characters, not ${initialText.length}`,
      );
    super({
      ...options,
      type: 'anvil',
      onText: (player, text) => {
        this.#fieldOf(player).text = text;
        return onText?.(player, text);
      },
      canClose: (player) => {
        this.#keepText(player);
        return canClose?.(player) ?? true;
      },
    });
    this.#initialText = initialText;
    const confirm = namedStack('minecraft:lime_dye', 'Confirm');
    const validationError = (player: ServerPlayerEntity): string | Text | undefined =>
      validate?.(this.getText(player), player);
    this.setButton(
      FIELD,
      (player) => this.#fieldOf(player).item,
      ({ player }) => this.#keepText(player),
    );
    this.setButton(
      CONFIRM,
      (player) => {
        const error = validationError(player);
        return error === undefined ? confirm : namedStack('minecraft:barrier', error);
      },
      ({ player }) => {
        this.#keepText(player);
        if (validationError(player) !== undefined) return;
        const text = this.getText(player);
        this.close(player);
        return onSubmit(text, player);
      },
    );
  }

  /** What a player's field holds. */
  getText(player: ServerPlayerEntity): string {
    return this.#fieldOf(player).text;
  }

  override open(player: ServerPlayerEntity): boolean {
    if (!this.viewers.includes(player)) this.#fields.delete(player);
    return super.open(player);
  }

  #fieldOf(player: ServerPlayerEntity): Field {
    const field = this.#fields.get(player) ?? { text: this.#initialText, item: itemNamed(this.#initialText) };
    this.#fields.set(player, field);
    return field;
  }

  /** The first slot is about to be sent again, which must not undo what they have typed. */
  #keepText(player: ServerPlayerEntity): void {
    const field = this.#fieldOf(player);
    field.item = itemNamed(field.text);
  }
}
