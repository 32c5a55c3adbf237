// What Twill's own packages share. It is no public API: it changes with them, in any release.
export { executeWithin, forgetCommands, takeStaleCommandTrees } from './commands/command-manager.js';
export { fail } from './commands/command-reader.js';
export { withCommandErrors } from './commands/data-arguments.js';
export { addGameNames, profileLookup } from './commands/game-names.js';
export { registerFallbackCommand } from './commands/host-commands.js';
export { ReceivedDisplays } from './displays/client-displays.js';
export { PlayerDisplays } from './displays/player-displays.js';
export {
  BOSS_BAR_COLORS,
  BOSS_BAR_STYLES,
  type DisplayReceiver,
  MAX_SIDEBAR_LINES,
  TITLE_TIMES,
} from './displays/shown.js';
export { objectionToName } from './entities/player-name.js';
export { STATUS_EFFECTS } from './entities/status-effect.js';
export { valueById } from './game-rules/game-rule-key.js';
export { describeRuleType, isRuleValue, parseRuleValue, ruleChoices } from './game-rules/game-rule-type.js';
export { checkInteger, checkNumber, checkOneOf } from './hosting/checks.js';
export { MAX_TEXT_BYTES, sendableJson } from './hosting/text-receivers.js';
export { CONTAINER, MAX_CONTAINER_SLOTS } from './items/container-component.js';
export { DYE_COLORS, MOD_MAX_COUNTS } from './items/max-count.js';
export { readStoredText, writeStoredText } from './items/stored-text.js';
export { OWN_SCREEN_SIZE, windowSlotOf } from './items/window-slots.js';
export { chatLineOf } from './messages/chat-lines.js';
export { isGameNotice, isJoinOrLeave } from './messages/game-notices.js';
export { displayNameOf } from './messages/server-message-events.js';
export { OFFLINE_PERMISSION_LEVEL } from './permissions/permission-events.js';
export { SCREEN_SHAPES } from './screens/screen-handler-type.js';
export { MILLISECONDS_PER_TICK, TICKS_PER_DAY, TICKS_PER_SECOND } from './ticks.js';
export { ChunkBlocks } from './world/chunk-blocks.js';
export { clockwiseOf, otherChestHalf } from './world/double-chest.js';
export { ReceivedSky } from './world/received-sky.js';
export { SOUND_CATEGORIES } from './world/sounds-and-particles.js';
export { WORLD_EDGE } from './world/world-edge.js';
