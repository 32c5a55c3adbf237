import { compare, printTarget } from '@twillmc/benchmarks';
import { Scope } from '@twillmc/core';
import { Mixin } from '@twillmc/mixin';

const CALLS = 1000;

class Connection {
  written = 0;
  write(name: string, size: number): number {
    this.written = (this.written + name.length + size) | 0;
    return this.written;
  }
}

/** All contenders share this call site, as the connections of a server do. */
function writing(patch: (connection: Connection) => unknown): () => void {
  const connection = new Connection();
  new Scope('bench').run(() => patch(connection));
  return () => {
    for (let i = 0; i < CALLS; i++) connection.write('chat', i);
  };
}

const time = compare(
  'One call of a method with two arguments',
  {
    unpatched: writing(() => {}),
    'replaced by hand': writing((connection) => {
      const original = connection.write.bind(connection);
      connection.write = (name, size) => original(name, size + 1);
    }),
    atHead: writing((connection) => Mixin.of(connection).atHead('write', (ci, _, size) => size < 0 && ci.cancel(0))),
    atReturn: writing((connection) => Mixin.of(connection).atReturn('write', (ci) => ci.setReturnValue(1))),
    wrap: writing((connection) =>
      Mixin.of(connection).wrap('write', (original, name, size) => original(name, size + 1)),
    ),
  },
  { operations: CALLS },
);
const slowest = Math.max(time.atHead, time.atReturn, time.wrap);
printTarget('the slowest patch, times a patch by hand', slowest / time['replaced by hand'], { atMost: 6 });
