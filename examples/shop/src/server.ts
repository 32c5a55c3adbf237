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

function buyItems(player: ServerPlayerEntity, { item, buy }: Offer, wanted: number): void {
  const affordable = Math.min(wanted, Math.floor(balanceOf(player) / buy));
  using tx = Transaction.openOuter();
  const bought = PlayerInventoryStorage.of(player).offer(item, affordable, tx);
  tx.commit();
  if (bought > 0) pay(player, -bought * buy);
  else if (affordable === 0) player.sendMessage(text`<red>That costs ${buy} coins`);
  else player.sendMessage(text`<red>Your inventory is full`);
}

function sellItems(player: ServerPlayerEntity, { item, sell }: Offer, wanted: number): void {
  using tx = Transaction.openOuter();
  const sold = PlayerInventoryStorage.of(player).extract(item, wanted, tx);
  tx.commit();
  if (sold > 0) pay(player, sold * sell);
  else player.sendMessage(text`<red>You have none to sell`);
}

/** A left click buys and a right click sells: one item, or with Shift up to a stack. */
function trade(offer: Offer, { player, action, button }: MenuClick): void {
  if (action !== 'pickup' && action !== 'quick_move') return;
  const wanted = action === 'quick_move' ? offer.item.maxCount : 1;
  if (button === 0) buyItems(player, offer, wanted);
  else sellItems(player, offer, wanted);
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
