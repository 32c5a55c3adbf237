export type { Screen } from './client-screen.js';
export type { ArgumentType } from './commands/argument-type.js';
export { ArgumentTypes } from './commands/argument-types.js';
export {
  type ClientCommandDispatcher,
  ClientCommandManager,
  type ClientCommandOptions,
  ClientCommandRegistrationCallback,
  type ClientCommandSource,
} from './commands/client-commands.js';
export type { CommandArguments, CommandInfo, CommandOptions, CommandValues } from './commands/command.js';
export { type CommandDispatcher, CommandManager, CommandRegistrationCallback } from './commands/command-manager.js';
export type { CommandReader } from './commands/command-reader.js';
export { CommandError, type ServerCommandSource, type TextCommandSource } from './commands/command-source.js';
export { Difficulty } from './difficulty.js';
export type { ClientDisplays } from './displays/client-displays.js';
export { type BossBarOptions, ServerBossBar } from './displays/server-boss-bar.js';
export type {
  BossBarColor,
  BossBarStyle,
  ShownBossBar,
  ShownSidebar,
  ShownTabList,
  ShownTitle,
} from './displays/shown.js';
export { Sidebar } from './displays/sidebar.js';
export { TabList, type TabListOptions } from './displays/tab-list.js';
export { ActionBar, Title, type TitleOptions } from './displays/title.js';
export { ClientPlayerEntity } from './entities/client-player-entity.js';
export { DamageSource } from './entities/damage-source.js';
export { Entity, type Facing, ServerEntity, type WorldLocation } from './entities/entity.js';
export type { HungerManager } from './entities/hunger-manager.js';
export { type DropOptions, type GameProfile, ServerPlayerEntity } from './entities/server-player-entity.js';
export type { StatusEffectInstance, StatusEffectOptions } from './entities/status-effect.js';
export {
  ClientBlockEntityEvents,
  ClientBlockEvents,
  ClientChunkEvents,
  ClientEntityEvents,
  ClientLifecycleEvents,
  ClientPlayerEvents,
  ClientTickEvents,
  ClientWorldEvents,
} from './events/client-events.js';
export {
  type ActionResult,
  AttackBlockCallback,
  AttackEntityCallback,
  UseBlockCallback,
  UseEntityCallback,
  UseItemCallback,
} from './events/interaction-events.js';
export { ServerEntityCombatEvents, ServerLivingEntityEvents } from './events/living-entity-events.js';
export {
  PlayerBlockBreakEvents,
  PlayerBlockPlaceEvents,
  PlayerItemEvents,
  PlayerMoveEvents,
} from './events/player-action-events.js';
export { PlayerCommandEvents, PlayerScreenEvents } from './events/player-input-events.js';
export {
  ChunkTrackingEvents,
  EntityTrackingEvents,
  ServerBlockEntityEvents,
  ServerBlockEvents,
  ServerChunkEvents,
  ServerEntityEvents,
  ServerEntityWorldChangeEvents,
  ServerLifecycleEvents,
  ServerTickEvents,
  ServerWorldEvents,
} from './events/server-events.js';
export { ServerPlayerEvents } from './events/server-player-events.js';
export { GameMode } from './game-mode.js';
export { GameRuleEvents } from './game-rules/game-rule-events.js';
export { type GameRuleCallback, GameRuleFactory } from './game-rules/game-rule-factory.js';
export type { GameRuleCategory, GameRuleKey } from './game-rules/game-rule-key.js';
export { GameRuleRegistry } from './game-rules/game-rule-registry.js';
export type { GameRuleType, GameRuleValue } from './game-rules/game-rule-type.js';
export { GameRules } from './game-rules/game-rules.js';
export {
  type HudAnchor,
  type HudContent,
  type HudElement,
  HudElementRegistry,
  type HudWidget,
  type RenderedHudElement,
} from './hud.js';
export { ComponentMap } from './items/component-map.js';
export { ComponentType } from './items/component-type.js';
export { DataComponentTypes } from './items/data-component-types.js';
export { type Inventory, SimpleInventory } from './items/inventory.js';
export { ItemStack } from './items/item-stack.js';
export { type Hand, PlayerInventory } from './items/player-inventory.js';
export type { SidedInventory } from './items/sided-inventory.js';
export { SlotActionType } from './items/slot-action-type.js';
export { Key } from './keys/key.js';
export { KeyBinding, KeyBindingHelper } from './keys/key-binding.js';
export type { Keyboard } from './keys/keyboard.js';
export { ClientReceiveMessageEvents, ClientSendMessageEvents } from './messages/client-message-events.js';
export type { MessageParameters, SignedMessage } from './messages/message.js';
export { ServerMessageDecoratorEvent, ServerMessageEvents } from './messages/server-message-events.js';
export { MinecraftClient } from './minecraft-client.js';
export { MinecraftServer, type ServerFiles } from './minecraft-server.js';
export {
  OfflineOptionRequestEvent,
  OfflinePermissionCheckEvent,
  type OfflinePlayer,
  OptionRequestEvent,
  PermissionCheckEvent,
  type PermissionValue,
} from './permissions/permission-events.js';
export { Options, Permissions } from './permissions/permissions.js';
export type { Scheduler } from './scheduler/scheduler.js';
export type { ScreenHandlerType } from './screens/screen-handler-type.js';
export type { ServerSetting, ServerSettings } from './server-settings.js';
export { BlockEntity } from './world/block-entity.js';
export { BlockEntityType, type BlockEntityTypeOptions } from './world/block-entity-type.js';
export { type BlockProperties, BlockState } from './world/block-state.js';
export { Box } from './world/box.js';
export { Chunk } from './world/chunk.js';
export { ClientWorld } from './world/client-world.js';
export { CropBlock } from './world/crop-block.js';
export type { BlockHitResult, EntityHitResult } from './world/hit-results.js';
export { type ChunkTicket, ServerWorld } from './world/server-world.js';
export type {
  PlayedSound,
  PlaySoundOptions,
  SoundCategory,
  SpawnedParticles,
  SpawnParticlesOptions,
} from './world/sounds-and-particles.js';
export { Weather } from './world/weather.js';
export { type BlockView, World } from './world/world.js';
