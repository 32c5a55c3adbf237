export { ConfigColor } from './model/color.js';
export { type ConfigCategory, ConfigOption, type NumberRange } from './model/config-option.js';
export type { ConfigMigration, ConfigSettings } from './model/config-spec.js';
export type { ConfigData } from './model/data.js';
export type { ConfigPaths, ConfigShape, ConfigValues } from './model/inferred-types.js';
export type {
  CategoryInfo,
  CategoryMetadata,
  ConfigSide,
  OptionInfo,
  OptionMetadata,
  TakesEffect,
} from './model/metadata.js';
export type { ValueShape } from './model/value-shape.js';
export type { ConfigListener } from './state/change-feed.js';
export type { ConfigInstance } from './state/config-instance.js';
export { defineConfig, type ModConfig } from './state/mod-config.js';
export type { ConfigTypes } from './state/path-edits.js';
export { Config, type ConfigFieldDecorator } from './styles/config-decorators.js';
export { ConfigOptionBuilder, type NamedOption } from './styles/config-option-builder.js';
export { ConfigRegistry } from './styles/config-registry.js';
export { ConfigState } from './styles/config-state.js';
export { ModConfigBuilder } from './styles/mod-config-builder.js';
