import { PacketByteBuf, PacketCodecs } from '@twillmc/codec';
import { type ItemStack, type ScreenHandlerType, SlotActionType } from '@twillmc/game';
import { SCREEN_SHAPES } from '@twillmc/game/internal';
import type { OpenScreen } from '@twillmc/sandbox';
import { Text, TextCodecs } from '@twillmc/text';
import type { Bot } from 'mineflayer';
import { library } from '../squid/library.js';
import type { SquidItem } from '../squid/types.js';
import { fromSlot } from './item-slots.js';

function stacksOf({ slots }: Bot['inventory']): ItemStack[] {
  return slots.map((item) => fromSlot(library().Item.toNotch(item as SquidItem | null)));
}

/** The title in an `open_window`, from its bytes. The library's reading of it garbles emoji. */
function titleIn(packet: Buffer): Text {
  const buf = PacketByteBuf.wrap(packet);
  // The packet's id, the window's, and its type.
  for (let field = 0; field < 3; field++) buf.readVarInt();
  return TextCodecs.fromNbt(PacketCodecs.NBT_ELEMENT.decode(buf));
}

/** The screens of a test's bot. Each action is one packet, as a game client would send it. */
export class BotScreens {
  readonly #bot: Bot;
  #title = Text.empty();
  #properties: number[] = [];

  constructor(bot: Bot) {
    this.#bot = bot;
    bot._client.on('packet', (fields, { name }, bytes: Buffer) => {
      if (name === 'open_window') {
        this.#title = titleIn(bytes);
        this.#properties = [];
      }
      if (name === 'craft_progress_bar') this.#properties[fields.property] = fields.value;
    });
  }

  /** The container that is open. */
  get open(): OpenScreen | undefined {
    const window = this.#bot.currentWindow;
    if (!window) return undefined;
    const type = String(window.type).replace('minecraft:', '') as ScreenHandlerType;
    const length = SCREEN_SHAPES[type]?.properties ?? 0;
    return {
      type,
      title: this.#title.getString(),
      styledTitle: this.#title,
      containerSize: window.inventoryStart,
      slots: stacksOf(window),
      properties: Array.from({ length }, (_, index) => this.#properties[index] ?? 0),
    };
  }

  /** The slots of the player's own screen. */
  get ownSlots(): readonly ItemStack[] {
    return stacksOf(this.#bot.inventory);
  }

  click(slot: number, mouseButton: number, action: SlotActionType): void {
    // With no guess and no valid state id, the server answers with every slot.
    const guess = { stateId: -1, changedSlots: [], cursorItem: { itemCount: 0 } };
    const windowId = this.#bot.currentWindow?.id ?? 0;
    const mode = SlotActionType.VALUES.indexOf(action);
    this.#bot._client.write('window_click', { windowId, slot, mouseButton, mode, ...guess });
  }

  enterText(name: string): void {
    this.#bot._client.write('name_item', { name });
  }

  close(): void {
    this.#bot.closeWindow(this.#bot.currentWindow ?? this.#bot.inventory);
  }
}
