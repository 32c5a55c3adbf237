import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test('each row of the feature tables names a test that exists', () => {
  const page = new URL('../../../docs/config-styles.md', import.meta.url);
  const rows = readFileSync(page, 'utf8').match(/^\| (?!In Java).*/gm)!;
  const unbacked = rows.filter((row) => {
    const [, title, file] = /\[([^[]+)\]\(([^)]+\.test\.ts)\) \|$/.exec(row) ?? [];
    return !file || !readFileSync(new URL(file, page), 'utf8').includes(title);
  });
  expect(unbacked).toEqual([]);
});
