import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { TwillProcess } from '@twillmc/test-support/dev-server';
import { temporaryFolder } from '@twillmc/test-support/test';
import { expect, test } from 'vitest';
import { contentFiles } from '../src/new/content-files.js';
import { ServerProperties } from '../src/running/server-properties.js';
import { resourcePackOf } from '../src/serve/pack-settings.js';
import { writeMod } from './write-mod.js';

test('the check names what a block, an item or a recipe lacks, and nothing else of a new content mod', async () => {
  const [parent, dir] = [temporaryFolder(), temporaryFolder()];
  const entrypoints = { main: './src/common.ts', server: './src/server.ts', client: './src/client.ts' };
  const gems = writeMod(parent, 'gems', contentFiles('gems'), { entrypoints });
  rmSync(join(gems, 'assets/gems/textures/item/ruby.png'));
  const recipe = { type: 'smelting', ingredient: 'bare:rock', result: { id: 'gems:rubby' } };
  writeMod(parent, 'bare', {
    'main.ts': `import { Block } from '@twillmc/content';\nexport default () => void Block.register('bare:rock');`,
    'data/bare/recipe/ruby.json': JSON.stringify(recipe),
  });
  const twill = new TwillProcess(['check', parent, '--dir', dir]);
  expect(await twill.exited).toBe(1);
  for (const fault of [
    '[bare] The block bare:rock has no model. Add assets/bare/textures/block/rock.png',
    '[bare] bare:rock has no name',
    '[bare] The block bare:rock has no loot',
    '[gems] The item gems:ruby has no model',
    'gems:rubby',
    'Found 5 problems',
  ])
    expect(twill.output).toContain(fault);
});

test("server.properties has the pack's address", () => {
  const read = (text) => resourcePackOf(new ServerProperties(text, 'server.properties'));
  expect(
    read(
      'mod-pack-ip=127.0.0.1\r\nmod-pack-port=8080\r\nmod-pack-url=http\\://localhost/a\r\nmod-pack-prompt=Please do',
    ),
  ).toEqual({
    host: '127.0.0.1',
    port: 8080,
    url: 'http://localhost/a',
    prompt: 'Please do',
  });
  expect(read('mod-pack-prompt={"text":"Hi","bold":true}').prompt.style).toMatchObject({ bold: true });
  expect([read('require-resource-pack=true'), read('mod-pack-enabled=false')]).toEqual([{}, false]);
  expect(() => read('mod-pack-url=localhost/a')).toThrow('begins with http://');
});
