import { AttachmentTarget } from '@twillmc/attachments';
import { Identifier } from '@twillmc/core';
import {
  ArgumentTypes,
  CommandError,
  CommandManager,
  DataComponentTypes,
  ItemStack,
  type ServerPlayerEntity,
  ServerPlayerEvents,
  Sidebar,
} from '@twillmc/game';
import { type MenuClick, PagedMenu, TextInputMenu } from '@twillmc/menus';
import { Text, text } from '@twillmc/text';
import { ItemVariant, PlayerInventoryStorage, Transaction } from '@twillmc/transfer';
import { BALANCE, CONFIG } from './common.js';

interface Offer {
  readonly item: ItemVariant;
  readonly buy: number;
  readonly sell: number;
}

function balanceOf(player: ServerPlayerEntity): number {
  return AttachmentTarget.of(player).getAttached(BALANCE) ?? CONFIG.of(player.server).values.startingBalance;
}

function pay(player: ServerPlayerEntity, coins: number): void {
  AttachmentTarget.of(player).setAttached(BALANCE, balanceOf(player) + coins);
  Sidebar.show(player, text`<gold>Shop`, [text`Coins: <yellow>${balanceOf(player)}`]);
}

function offersFor({ server }: ServerPlayerEntity, search: string): Offer[] {
  const { prices, sellPercent } = CONFIG.of(server).values;
  return Object.entries(prices)
    .filter(([id]) => id.includes(search))
    .map(([id, buy]) => ({
      item: ItemVariant.of(Identifier.parse(id)),
      buy,
      sell: Math.floor((buy * sellPercent) / 100),
    }));
}

/** Buys or sells as many as the click asks for, and as coins and room allow. */
function trade({ item, buy, sell }: Offer, { player, action, button }: MenuClick): void {
  if (action !== 'pickup' && action !== 'quick_move') return;
  const wanted = action === 'quick_move' ? item.maxCount : 1;
  const affordable = Math.min(wanted, Math.floor(balanceOf(player) / buy));
  const inventory = PlayerInventoryStorage.of(player);
  using tx = Transaction.openOuter();
  const moved = button === 0 ? inventory.offer(item, affordable, tx) : inventory.extract(item, wanted, tx);
  tx.commit();
  if (moved > 0) pay(player, button === 0 ? -moved * buy : moved * sell);
  else if (button !== 0) player.sendMessage(text`<red>You have none to sell`);
  else player.sendMessage(affordable === 0 ? text`<red>That costs ${buy} coins` : text`<red>Your inventory is full`);
}

function openShop(player: ServerPlayerEntity, search = ''): void {
  const menu: PagedMenu<Offer> = new PagedMenu({
    rows: 3,
    title: () => `Shop (${menu.getPage(player) + 1}/${menu.getPageCount(player)})`,
    entries: () => offersFor(player, search),
    icon: ({ item, buy, sell }) =>
      item
        .toStack()
        .with(DataComponentTypes.LORE, [
          text`<green>Left click: buy for ${buy}`,
          text`<gold>Right click: sell for ${sell}`,
        ]),
    onClick: trade,
  });
  const searchBox = new TextInputMenu({
    title: 'Search',
    initialText: search,
    onSubmit: (words) => openShop(player, words.trim().toLowerCase().replaceAll(' ', '_')),
  });
  const tag = ItemStack.of('minecraft:name_tag').with(DataComponentTypes.ITEM_NAME, Text.literal('Search'));
  menu.setButton(22, tag, () => searchBox.open(player)).open(player);
}

/** Opens the shop on command, and shows each player their coins. */
export default function initialize(): void {
  ServerPlayerEvents.JOIN.register((player) => pay(player, 0));

  CommandManager.register('shop', {
    description: 'Opens the shop',
    executes(_, { player }) {
      if (!player) throw new CommandError('Only a player can shop');
      openShop(player);
    },
  });

  CommandManager.register('shop grant', {
    description: 'Gives a player coins',
    permissionLevel: 2,
    args: { player: ArgumentTypes.player(), coins: ArgumentTypes.integer(1, 1_000_000) },
    executes({ player, coins }, source) {
      pay(player, coins);
      source.sendFeedback(`${player.name} has ${balanceOf(player)} coins`);
    },
  });
}
