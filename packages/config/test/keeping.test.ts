import { ConfigOption } from '@twillmc/config';
import { collectProblems } from '@twillmc/test-support/test';
import fc from 'fast-check';
import JSON5 from 'json5';
import { parse as parseToml } from 'smol-toml';
import { expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { z } from 'zod';
import { define, openInMemory } from './setup.js';

// Random data is typed out as a person might, line by line. Each line knows which value it belongs to.
type Line = { path: string[]; text: string };
type Pick = <Choice>(...choices: Choice[]) => Choice;

const isNested = (value) => typeof value === 'object';
const isTable = (value) => isNested(value) && !Array.isArray(value);
const entriesOf = (value, path) => Object.entries(value).map(([key, entry]) => ({ key, entry, at: [...path, key] }));

function typeJson(data, pick: Pick, note: () => string, isJson5: boolean): Line[] {
  const scalar = (value) => {
    if (typeof value === 'string') return isJson5 ? pick(`'${value}'`, `"${value}"`) : `"${value}"`;
    return pick(`${value}`, `${value}.0`, `${value}e0`, ...(isJson5 ? [`+${value}`, `0x${value.toString(16)}`] : []));
  };
  const name = (key) => `${isJson5 ? pick(key, `'${key}'`) : `"${key}"`}${pick(':', ': ', ' :  ')}`;
  const flat = (value) => {
    if (!isNested(value)) return scalar(value);
    if (Array.isArray(value)) return `[${value.map(flat).join(pick(',', ', '))}]`;
    return `{ ${entriesOf(value, []).map(({ key, entry }) => name(key) + flat(entry))} }`;
  };
  const step = pick('  ', '\t', '    ');
  const type = (value, path, indent, start, comma): Line[] => {
    const end = () => comma + pick('', '', ` // ${note()}`, `  /* ${note()} */`);
    if (!isNested(value) || (path.length > 1 && pick(false, false, true)))
      return [{ path, text: indent + start + flat(value) + end() }];
    const [open, close] = Array.isArray(value) ? '[]' : '{}';
    const inner = entriesOf(value, path).flatMap(({ key, entry, at }, i, all) => [
      ...pick([], [], [{ path, text: '' }], [{ path, text: `${indent}// ${note()}` }]),
      ...type(
        entry,
        at,
        indent + step,
        Array.isArray(value) ? '' : name(key),
        i < all.length - 1 ? ',' : pick('', ','),
      ),
    ]);
    return [{ path, text: indent + start + open }, ...inner, { path, text: indent + close + end() }];
  };
  return type(data, [], '', '', '');
}

function typeYaml(data, pick: Pick, note: () => string): Line[] {
  const flat = (value) => {
    if (typeof value === 'string') return pick(value, `'${value}'`, `"${value}"`);
    if (!isNested(value)) return pick(`${value}`, `00${value}`, `${value}.0`, `0x${value.toString(16)}`);
    if (Array.isArray(value)) return `[ ${value.map(flat).join(pick(', ', ' , '))} ]`;
    return `{${entriesOf(value, [])
      .map(({ key, entry }) => `${key}: ${flat(entry)}`)
      .join(', ')}}`;
  };
  const type = (value, path, indent): Line[] =>
    entriesOf(value, path).flatMap(({ key, entry, at }) => {
      const above = pick([], [], [{ path, text: '' }], [{ path, text: `${pick('', indent)}#  ${note()}` }]);
      const start = indent + (Array.isArray(value) ? '-' : `${pick(key, `"${key}"`)}:`);
      const comment = pick('', '', `   # ${note()}`, ' ');
      if (!isNested(entry) || Object.keys(entry).length === 0 || (path.length > 0 && pick(false, false, true)))
        return [...above, { path: at, text: `${start}${pick(' ', '   ')}${flat(entry)}${comment}` }];
      const step = Array.isArray(value) ? '  ' : pick('  ', '    ', Array.isArray(entry) ? '' : ' ');
      const [first, ...rest] = type(entry, at, indent + step);
      const isCompact = Array.isArray(value) && first.path.length > at.length && pick(true, true, false);
      if (isCompact) return [...above, { ...first, text: `${start} ${first.text.trimStart()}` }, ...rest];
      return [...above, { path: at, text: start + comment }, first, ...rest];
    });
  return type(data, [], '');
}

function typeToml(data, pick: Pick, note: () => string): Line[] {
  const flat = (value) => {
    if (typeof value === 'string') return pick(`'${value}'`, `"${value}"`, `"""${value}"""`);
    if (!isNested(value)) return pick(`${value}`, `+${value}`, `${value}.0`, `0x${value.toString(16)}`);
    if (Array.isArray(value)) return `[${value.map(flat).join(pick(',', ', '))}]`;
    return `{${entriesOf(value, []).map(({ key, entry }) => `${key} = ${flat(entry)}`)}}`;
  };
  const line = (path, text): Line[] => [
    ...pick([], [], [{ path, text: '' }], [{ path, text: `# ${note()}` }]),
    { path, text: pick('', '\t') + text + pick('', '', ` # ${note()}`) },
  ];
  const pair = (name, value, path): Line[] => {
    const isSpread = isNested(value) && Object.keys(value).length > 0 && pick(true, false);
    if (!isSpread) return line(path, name + pick('=', ' = ', '   = ') + flat(value));
    if (isTable(value))
      return entriesOf(value, path).flatMap(({ key, entry, at }) => pair(`${name}.${key}`, entry, at));
    const items = entriesOf(value, path).flatMap(({ entry, at }) => line(at, `${flat(entry)},`));
    return [...line(path, `${name} = [`), ...items, ...line(path, ']')];
  };
  const type = (table, path, header, names): Line[] => {
    const all = entriesOf(table, path);
    const isTables = (value) => Array.isArray(value) && value.length > 0 && value.every(isTable);
    const sections = all.filter(({ entry }) => (isTable(entry) || isTables(entry)) && pick(true, true, false));
    const pairs = all.filter((one) => !sections.includes(one)).flatMap(({ key, entry, at }) => pair(key, entry, at));
    const isImplied =
      header === '' || (!header.startsWith('[[') && pairs.length === 0 && all.length > 0 && pick(true, false));
    const below = sections.flatMap(({ key, entry, at }) => {
      const inner = [...names, key];
      if (isTable(entry)) return type(entry, at, `[${inner.join('.')}]`, inner);
      return entriesOf(entry, at).flatMap((one) => type(one.entry, one.at, `[[${inner.join('.')}]]`, inner));
    });
    return [...(isImplied ? [] : line(path, header)), ...pairs, ...below];
  };
  return type(data, [], '', []);
}

const FORMATS = {
  json: { type: (data, pick, note) => typeJson(data, pick, note, false), parse: JSON5.parse },
  json5: { type: (data, pick, note) => typeJson(data, pick, note, true), parse: JSON5.parse },
  toml: { type: typeToml, parse: parseToml },
  yaml: { type: typeYaml, parse: parseYaml },
};

const ENCODINGS = [
  { mark: '', name: 'utf8' },
  { mark: '\uFEFF', name: 'utf8' },
  { mark: '\uFEFF', name: 'utf16le' },
] as const;

const key = fc.constantFrom('a', 'b', 'c', 'd');
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, 'word'),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.array(fc.dictionary(key, tie('value'), { maxKeys: 2, noNullPrototype: true }), { maxLength: 3 }),
    fc.dictionary(key, tie('value'), { maxKeys: 3, noNullPrototype: true }),
  ),
}));

/** Gives each scalar a value of its own, so that it is clear which entry of a list has gone. */
function numbered(value, next: () => number) {
  if (!isNested(value)) return typeof value === 'string' ? `wörd${next()}` : next();
  if (Array.isArray(value)) return value.map((entry) => numbered(entry, next));
  return Object.fromEntries(entriesOf(value, []).map(({ key, entry }) => [key, numbered(entry, next)]));
}

const placesIn = (holder, path) =>
  entriesOf(holder, path).flatMap(({ key, entry, at }) => [
    { holder, key, at },
    ...(isNested(entry) ? placesIn(entry, at) : []),
  ]);
const startsWith = (path, start) => start.every((key, i) => path[i] === key);

test.each(Object.entries(FORMATS))(
  'in %s, what code has not changed keeps its bytes',
  async (extension, { type, parse }) => {
    const problems = collectProblems();
    const file = openInMemory();
    const { current } = define({ data: ConfigOption.map(z.unknown(), {}) }, { files: [`demo.${extension}`] });
    const table = fc.dictionary(key, value, { minKeys: 1, noNullPrototype: true });
    const property = fc.asyncProperty(
      table,
      value,
      fc.infiniteStream(fc.noBias(fc.nat(5039))),
      async (plain, fresh, dice) => {
        const pick: Pick = (...choices) => choices[dice.next().value % choices.length];
        let count = 0;
        const data = numbered(plain, () => ++count);
        const ends = pick(['\n'], ['\r\n'], ['\n', '\r\n']);
        const lines = type({ data }, pick, () => `note${++count}.`).map((line) => ({ ...line, end: pick(...ends) }));
        const typed = lines.map(({ text, end }) => text + end).join('');
        const { mark, name } = pick(...ENCODINGS);
        file.bytes = Buffer.from(mark + typed, name);
        current.reload();
        expect(current.values.data).toEqual(data);

        const { holder, key, at } = pick(...placesIn(data, ['data']));
        const [action, added] = [pick('replace', 'remove', 'insert'), numbered(fresh, () => ++count)];
        if (action === 'replace') holder[key] = added;
        else if (Array.isArray(holder))
          action === 'remove' ? holder.splice(+key, 1) : holder.splice(+key + pick(0, 1), 0, added);
        else if (action === 'remove') delete holder[key];
        else holder.e = added;
        // A list of [[tables]] can hold nothing else, so it would have to be written anew.
        const isMixed = Array.isArray(holder) && action !== 'remove' && !isTable(added);
        fc.pre(!(isMixed && typed.includes(`[[${at.filter((key) => !/\d/.test(key)).join('.')}]]`)));
        current.set('data', data);
        await current.save();

        const saved = Buffer.from(file.bytes).toString(name);
        expect(saved.startsWith(mark)).toBe(true);
        expect(parse(saved.slice(mark.length))).toEqual({ data });
        expect(saved.match(/note\d+\./g)?.sort()).toEqual(typed.match(/note\d+\./g)?.sort());
        // Lines of the changed value's holders may change, where they share it. So may a sibling's comma or dash.
        const isKept = ({ path }) => !startsWith(at, path) && (action === 'insert' || !startsWith(path, at));
        // Empty lists and tables are all alike, so it cannot be said which of them went.
        const isTold = !Array.isArray(holder) || holder.every((entry) => /\d/.test(JSON.stringify(entry)));
        let rest = saved;
        for (const { text, end, path } of lines.filter(
          (line) => isKept(line) && (isTold || !startsWith(line.path, at.slice(0, -1))),
        )) {
          const isSibling = action !== 'replace' && startsWith(path, at.slice(0, -1));
          const exact = (text + end).replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
          const lax = exact.replace(/^[ -]+/, '').replace(/,?( +\/.*)?(\r?\n)$/, ',?$1$2');
          const found = new RegExp(isSibling ? lax : `(?<=^\uFEFF?|\\n)${exact}`).exec(rest);
          expect(found, `${JSON.stringify(text)} of\n${typed}\nin\n${saved}`).not.toBeNull();
          rest = rest.slice(found.index + found[0].length);
        }
      },
    );
    await fc.assert(property, { numRuns: Number(process.env.TWILL_RUNS ?? 100), endOnFailure: true });
    expect(problems).toEqual([]);
  },
);
