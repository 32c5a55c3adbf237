import { messageOf, type Problem, TwillError } from '@twillmc/core';
import { decodeText, didYouMean, findJsonFault, lineFinder } from '@twillmc/core/text';
import type { ServerFiles } from '@twillmc/game';
import { type Node, parseTree } from 'jsonc-parser';
import { DEFAULT_GROUP, type PermissionHolder, PermissionTable } from './permission-table.js';

/** Where a server has its permissions. */
export const PERMISSIONS_FILE = 'permissions.json';
/** The version of the format. */
export const PERMISSIONS_VERSION = 1;

const MAX_FILE_BYTES = 4 * 1024 * 1024;
const MAX_GROUPS = 1000;
const MAX_FAULTS = 20;
const UUID = /^([\da-f]{8})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{12})$/;
const WORD = /^[^\s\p{C}]{1,32}$/u;
const PATTERN = /^(?:[^\s\p{C}.*]+\.)*(?:[^\s\p{C}.*]+|\*)$/u;

/** A permissions file as it was read. With a problem there is no table. */
export interface PermissionsFile {
  readonly text: string;
  readonly table: PermissionTable | undefined;
  readonly problems: readonly Problem[];
}

interface Entry {
  readonly key: string;
  readonly value: Node;
}

/** How a player's name or uuid is looked up. */
export function playerKeyOf(key: string): string {
  return key.toLowerCase().replace(UUID, '$1-$2-$3-$4-$5');
}

class TableReader {
  readonly faults: { offset: number; message: string }[] = [];
  readonly #memberships: Node[] = [];

  read(root: Node | undefined): PermissionTable {
    const fields = this.#fields(root, 'The file', ['version', 'groups', 'players', '$schema']);
    const version = fields.get('version');
    if (version && version.value !== PERMISSIONS_VERSION) {
      const advice = version.value > PERMISSIONS_VERSION && version.type === 'number' ? '. Update Twill' : '';
      this.faults.length = 0;
      this.#fault(version, `"version" must be the number ${PERMISSIONS_VERSION}${advice}`);
      return PermissionTable.EMPTY;
    }
    const groupEntries = this.#entries(fields.get('groups'), '"groups"');
    const groups = this.#holders(groupEntries, 'group');
    const players = this.#holders(this.#entries(fields.get('players'), '"players"', playerKeyOf), 'player');
    if (groups.size > MAX_GROUPS) this.#fault(root as Node, `There are more than ${MAX_GROUPS} groups`);
    else this.#checkGroups(groups, groupEntries);
    return new PermissionTable(groups, players);
  }

  #holders(entries: ReadonlyMap<string, Entry>, kind: PermissionHolder['kind']): Map<string, PermissionHolder> {
    const holders = new Map<string, PermissionHolder>();
    for (const [id, { key, value }] of entries) {
      const role = `The ${kind} "${key}"`;
      if (!WORD.test(key) && !(kind === 'player' && UUID.test(id)))
        this.#fault(
          value,
          `${role} needs a name of up to 32 characters without spaces${kind === 'player' ? ', or a uuid' : ''}`,
        );
      const fields = this.#fields(value, role, ['groups', 'permissions', 'options', 'name']);
      holders.set(id, {
        key,
        kind,
        name: fields.get('name')?.value?.toString(),
        groups: this.#groupNames(fields.get('groups')),
        permissions: this.#permissions(fields.get('permissions')),
        options: this.#options(fields.get('options')),
      });
    }
    return holders;
  }

  #groupNames(list: Node | undefined): string[] {
    if (!list) return [];
    const names = list.type === 'array' ? (list.children ?? []) : [list];
    if (names.some(({ type }) => type !== 'string')) {
      this.#fault(list, '"groups" must be a list of names, such as ["member"]');
      return [];
    }
    for (const name of names) this.#memberships.push(name);
    return names.map(({ value }) => value.toLowerCase());
  }

  #permissions(object: Node | undefined): Map<string, boolean> {
    const permissions = new Map<string, boolean>();
    for (const [pattern, { key, value }] of this.#entries(
      object,
      '"permissions"',
      undefined,
      '{ "homes.set": true }',
    )) {
      const word = String(value.value).toLowerCase();
      if (/^[-!]/.test(key)) this.#fault(value, `To deny a permission, write "${key.slice(1)}": false`);
      else if (!PATTERN.test(key))
        this.#fault(value, `"${key}" is no permission: write one like homes.set, homes.* or *`);
      else if (word !== 'true' && word !== 'false') this.#fault(value, `"${key}" must be true or false`);
      permissions.set(pattern, word === 'true');
    }
    return permissions;
  }

  #options(object: Node | undefined): Map<string, string> {
    const options = new Map<string, string>();
    for (const [id, { key, value }] of this.#entries(object, '"options"', undefined, '{ "prefix": "[Mod] " }')) {
      if (value.value == null) this.#fault(value, `The option "${key}" must be text, a number, true or false`);
      options.set(id, String(value.value));
    }
    return options;
  }

  #checkGroups(groups: ReadonlyMap<string, PermissionHolder>, entries: ReadonlyMap<string, Entry>): void {
    for (const node of this.#memberships) {
      const id = node.value.toLowerCase();
      if (id === DEFAULT_GROUP || groups.has(id) || this.faults.length >= MAX_FAULTS) continue;
      this.#fault(node, `There is no group "${node.value}"${didYouMean(node.value, groups.keys())}`);
    }
    const done = new Set<string>();
    const visit = (id: string, path: readonly string[]): void => {
      if (path.includes(id)) {
        const circle = [...path.slice(path.indexOf(id)), id].join(', ');
        this.#fault((entries.get(id) as Entry).value, `These groups are in each other, in a circle: ${circle}`);
      } else if (!done.has(id)) {
        done.add(id);
        for (const parent of new Set(groups.get(id)?.groups)) {
          if (this.faults.length < MAX_FAULTS) visit(parent, [...path, id]);
        }
      }
    };
    for (const id of groups.keys()) visit(id, []);
  }

  #fields(object: Node | undefined, role: string, known: readonly string[]): Map<string, Node> {
    const fields = new Map<string, Node>();
    for (const [id, { key, value }] of this.#entries(object, role)) {
      const advice = known.includes(id)
        ? ''
        : didYouMean(key, known) || `. It can have: ${known.slice(0, 3).join(', ')}`;
      if (advice) this.#fault(value, `${role} has no "${key}"${advice}`);
      else if (value.type !== 'null') fields.set(id, value);
    }
    return fields;
  }

  #entries(
    object: Node | undefined,
    role: string,
    idOf = (key: string): string => key.toLowerCase(),
    example = '{ … }',
  ): Map<string, Entry> {
    const entries = new Map<string, Entry>();
    if (object && object.type !== 'object') this.#fault(object, `${role} must be an object: ${example}`);
    for (const { children } of object?.type === 'object' ? (object.children ?? []) : []) {
      const [{ value: key }, value] = children as [Node, Node];
      if (entries.has(idOf(key))) this.#fault(value, `"${key}" is there twice`);
      entries.set(idOf(key), { key, value });
    }
    return entries;
  }

  #fault({ offset }: Node, message: string): void {
    if (this.faults.length < MAX_FAULTS) this.faults.push({ offset, message });
  }
}

/** Reads the text of a permissions file. An empty one grants nothing. */
export function parsePermissions(text: string, file: string): PermissionsFile {
  const reader = new TableReader();
  const syntax = findJsonFault(text, { maxDepth: 8 });
  const table = syntax ? undefined : reader.read(parseTree(text, [], { allowTrailingComma: true }));
  const lineOf = lineFinder(text);
  const problems = (syntax ? [syntax] : reader.faults)
    .sort((a, b) => a.offset - b.offset)
    .map(({ offset, message }) => ({ code: 'INVALID_PERMISSIONS', file, line: lineOf(offset), message }));
  return { text, table: problems.length > 0 ? undefined : table, problems };
}

/** Reads the permissions file of a server's folder. It writes nothing, and never rejects. */
export async function readPermissions(files: ServerFiles): Promise<PermissionsFile> {
  const file = files.describe(PERMISSIONS_FILE);
  try {
    const bytes = await files.read(PERMISSIONS_FILE, MAX_FILE_BYTES);
    return parsePermissions(bytes ? decodeText(bytes, PERMISSIONS_FILE) : '', file);
  } catch (error) {
    const code = error instanceof TwillError ? error.code : 'INVALID_PERMISSIONS';
    return { text: '', table: undefined, problems: [{ code, file, message: messageOf(error) }] };
  }
}
