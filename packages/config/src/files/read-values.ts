import { messageOf } from '@twillmc/core';
import type { ConfigSpec } from '../model/config-spec.js';
import { type DataTable, frozenCopy, getIn, isTable, type Keys, withIn } from '../model/data.js';
import { type CategoryInfo, type ConfigSide, isOnSide, type OptionInfo } from '../model/metadata.js';
import { type FileNode, nearestNode } from './formats/format.js';
import { type Finding, type OptionReading, readOption } from './read-option.js';

/** What a parsed file means. */
export interface FileValues {
  /** What the file holds. */
  readonly raw: DataTable;
  /** What it holds after migrations. */
  readonly migrated: DataTable;
  /** What it says of each option that it has. */
  readonly options: ReadonlyMap<OptionInfo, OptionReading>;
  /** A valid value for every option, and the keys that are no option. */
  readonly stored: DataTable;
  readonly findings: readonly Finding[];
}

/** How many findings of one code are named. */
const MAX_FINDINGS = 20;

/** In the order of their lines. Those past the limit are counted. */
function capped(findings: readonly Finding[]): Finding[] {
  const byLine = (a: Finding, b: Finding): number => a.line - b.line;
  const named = [...new Set(findings.map(({ code }) => code))].flatMap((code) => {
    const all = findings.filter((finding) => finding.code === code).sort(byLine);
    const first = all[MAX_FINDINGS];
    const message = `From here on, there are ${all.length - MAX_FINDINGS} more of this kind`;
    return first ? [...all.slice(0, MAX_FINDINGS), { ...first, message }] : all;
  });
  return named.sort(byLine);
}

function ambiguitiesIn({ ambiguity, line, children }: FileNode): Finding[] {
  const own = ambiguity === undefined ? [] : [{ code: 'CONFIG_AMBIGUOUS', message: ambiguity, line }];
  return [...own, ...[...(children?.values() ?? [])].flatMap(ambiguitiesIn)];
}

/** Removes a value, and the tables that this leaves empty. */
function prune(data: DataTable, keys: Keys): DataTable {
  const parent = keys.slice(0, -1);
  const rest = withIn(data, keys, undefined);
  return parent.length > 0 && Object.keys(getIn(rest, parent) ?? {}).length === 0 ? prune(rest, parent) : rest;
}

/** Checks each value of a file by itself. */
export function readValues(spec: ConfigSpec, side: ConfigSide, root: FileNode): FileValues {
  const findings = ambiguitiesIn(root);
  // Where the file has a value that was migrated.
  const origins = new Map<string, Keys>();
  const nodeAt = (keys: Keys): FileNode => nearestNode(root, origins.get(keys.join('.')) ?? keys);
  const note = (code: string, message: string, { line }: FileNode): void => {
    findings.push({ code, message, line });
  };

  let migrated = root.value as DataTable;
  for (const { from, to, convert } of spec.migrations) {
    const [oldKeys, newKeys] = [from.split('.'), to.split('.')];
    const old = getIn(migrated, oldKeys);
    if (old === undefined || getIn(migrated, newKeys) !== undefined) continue;
    try {
      migrated = prune(withIn(migrated, newKeys, convert ? convert(old) : old), oldKeys);
      origins.set(to, origins.get(from) ?? oldKeys);
    } catch (error) {
      note('CONFIG_BAD_VALUE', `${from} could not be migrated to ${to}: ${messageOf(error)}`, nodeAt(oldKeys));
    }
  }

  const enabled = new Set<string>();
  const options = new Map<OptionInfo, OptionReading>();
  let stored = spec.tree('both', (option) => {
    const { keys, path, defaultValue } = option;
    const raw = isOnSide(option, side) ? getIn(migrated, keys) : undefined;
    if (raw === undefined) return defaultValue;
    const reading = readOption(option, raw, nodeAt(keys));
    options.set(option, reading);
    for (const finding of reading.findings) findings.push(finding);
    if (reading.value === true) enabled.add(path);
    // Under its new name it is written afresh, so it must be as it was meant: `007` for text is not 7.
    if (origins.has(path) && reading.findings.length === 0) migrated = withIn(migrated, keys, reading.value);
    return reading.value === undefined ? defaultValue : reading.value;
  });

  // A toggle that the file turns on wins over one that is on by default. Otherwise the first one defined wins.
  const toggles = [...spec.options.values()].filter(({ conflicts }) => conflicts.length > 0);
  toggles.sort((a, b) => Number(enabled.has(b.path)) - Number(enabled.has(a.path)));
  const keptOn = new Set<string>();
  for (const { path, keys, conflicts } of toggles) {
    if (getIn(stored, keys) !== true) continue;
    const winner = conflicts.find((other) => keptOn.has(other));
    if (winner === undefined) {
      keptOn.add(path);
      continue;
    }
    stored = withIn(stored, keys, false);
    if (enabled.has(path))
      note('CONFIG_CONFLICT', `${path} cannot be on together with ${winner}. It counts as off`, nodeAt(keys));
  }

  // Finding a near name is slow, and most findings past the limit are only counted.
  let suggestions = 0;
  const suggest = (path: string): string => {
    suggestions++;
    return suggestions > 10 * MAX_FINDINGS ? '' : spec.suggest(path);
  };
  const withExtras = (category: CategoryInfo, values: DataTable): DataTable => {
    const table = getIn(migrated, category.keys) ?? {};
    if (!isTable(table)) {
      note(
        'CONFIG_BAD_VALUE',
        `${category.path} must be a table of options. Using the defaults`,
        nodeAt(category.keys),
      );
      return values;
    }
    const result = new Map(Object.entries(values));
    for (const [key, value] of Object.entries(table)) {
      const entry = category.children.get(key);
      const keys = [...category.keys, key];
      const path = keys.join('.').slice(0, 200);
      if (entry && !isOnSide(entry, side) && isOnSide(entry, 'both')) {
        note(
          'CONFIG_WRONG_SIDE',
          `${path} has no effect here: only a ${side === 'server' ? 'client' : 'server'} has this option`,
          nodeAt(keys),
        );
      } else if (entry?.type === 'category') result.set(key, withExtras(entry, values[key] as DataTable));
      else if (entry || path === '$schema') continue;
      else if (spec.extraKeys) result.set(key, value);
      else {
        const advice = spec.find(path) ? '. Write it inside its category, without dots' : suggest(path);
        note('CONFIG_UNKNOWN_KEY', `${JSON.stringify(path)} is no option and has no effect${advice}`, nodeAt(keys));
      }
    }
    return Object.fromEntries(result);
  };
  stored = frozenCopy(withExtras(spec.root, stored));
  return { raw: root.value as DataTable, migrated, options, stored, findings: capped(findings) };
}
