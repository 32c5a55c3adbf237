/** Which half of a pack is read: `assets/` for clients, or `data/` for servers. */
export type ResourceType = 'client_resources' | 'server_data';

/** The folder of each type, and what messages call a pack of it. */
export const RESOURCE_TYPES = {
  client_resources: { folder: 'assets', noun: 'resource pack', folderPhrase: 'an assets folder' },
  server_data: { folder: 'data', noun: 'data pack', folderPhrase: 'a data folder' },
} as const;
