// All generated code is in this file. A loop that every codec shares calls ever different functions on ever different
// objects, which an engine cannot inline; code of its own for each codec can be. Only field names enter the source, as
// JSON strings.
import { checkObject } from './checks.js';
import { checkElementsTookBytes, writeCount } from './counts.js';
import { expected, failure } from './failure.js';
import { setOwn } from './own-keys.js';
import { createCodec, type PacketCodec } from './packet-codec.js';
import { type FieldShortcut, LEFT_OUT, type Shortcut, UNSURE } from './shortcut.js';

type Fields = Record<string, unknown>;

// A count is trusted with memory only this far; past it, an array grows as its elements arrive.
const MAX_PREALLOCATED = 64;

let mayGenerateCode = true;
let generated = 0;

/** Runs `body`, which sees `constants`, and returns what it returns. */
function evaluate<Result>(constants: Fields, body: string): Result | undefined {
  if (!mayGenerateCode) return undefined;
  // The counter keeps the source unique: equal sources would share the engine's record of what each site calls.
  generated++;
  const source = `"use strict";//${generated}
const {${Object.keys(constants)}}=all;${body}`;
  try {
    return new Function('all', source)(constants);
  } catch (error) {
    // A content security policy forbids `new Function`.
    if (!(error instanceof EvalError)) throw error;
    mayGenerateCode = false;
    return undefined;
  }
}

function generate<T>(constants: Fields, encode: string, decode: string): PacketCodec<T> | undefined {
  const body = `return createCodec((buf,value)=>{${encode}},(buf)=>{${decode}})`;
  return evaluate({ ...constants, createCodec, failure }, body);
}

/** The codec of an object whose fields follow each other in this order. */
export function fieldsCodec(names: readonly string[], codecs: readonly PacketCodec<unknown>[]): PacketCodec<Fields> {
  const keys = names.map((name) => JSON.stringify(name));
  const writes = keys.map((key, i) => `c${i}.encode(buf,value[${key}]);at++;`).join('');
  const reads = keys.map((_, i) => `const v${i}=c${i}.decode(buf);at++;`).join('');
  // Only as a computed key is `__proto__` a property.
  const result = keys.map((key, i) => `${names[i] === '__proto__' ? `[${key}]` : key}:v${i}`);
  const fast = generate<Fields>(
    { ...Object.fromEntries(codecs.map((codec, i) => [`c${i}`, codec])), names, checkObject },
    `checkObject(value);let at=0;try{${writes}}catch(e){throw failure("INVALID_VALUE",e,names[at])}`,
    `let at=0;try{${reads}return{${result}}}catch(e){throw failure("MALFORMED_PACKET",e,names[at])}`,
  );
  if (fast) return fast;

  const fields = names.map((name, i) => ({ name, codec: codecs[i] as PacketCodec<unknown> }));
  return createCodec(
    (buf, value) => {
      checkObject(value);
      for (const { name, codec } of fields) {
        try {
          codec.encode(buf, value[name]);
        } catch (error) {
          throw failure('INVALID_VALUE', error, name);
        }
      }
    },
    (buf) => {
      const value: Fields = {};
      for (const { name, codec } of fields) {
        try {
          setOwn(value, name, codec.decode(buf));
        } catch (error) {
          throw failure('MALFORMED_PACKET', error, name);
        }
      }
      return value;
    },
  );
}

/** The codec of a count and that many elements. */
export function elementsCodec<T>(element: PacketCodec<T>, max: number): PacketCodec<T[]> {
  const fast = generate<T[]>(
    { element, max, expected, writeCount, checkElementsTookBytes },
    `if(!Array.isArray(value))throw expected("an array",value);
const count=value.length;writeCount(buf,count,max);const before=buf.readableBytes;let i=0;
try{for(;i<count;i++)element.encode(buf,value[i])}catch(e){throw failure("INVALID_VALUE",e,i)}
checkElementsTookBytes("INVALID_VALUE",count,buf.readableBytes-before)`,
    `const count=buf.readCount(max),before=buf.readableBytes,value=new Array(count>${MAX_PREALLOCATED}?0:count);let i=0;
try{for(;i<count;i++)value[i]=element.decode(buf)}catch(e){throw failure("MALFORMED_PACKET",e,i)}
checkElementsTookBytes("MALFORMED_PACKET",count,before-buf.readableBytes);return value`,
  );
  if (fast) return fast;

  return createCodec(
    (buf, value) => {
      if (!Array.isArray(value)) throw expected('an array', value);
      const count = value.length;
      writeCount(buf, count, max);
      const before = buf.readableBytes;
      let i = 0;
      try {
        for (; i < count; i++) element.encode(buf, value[i] as T);
      } catch (error) {
        throw failure('INVALID_VALUE', error, i);
      }
      checkElementsTookBytes('INVALID_VALUE', count, buf.readableBytes - before);
    },
    (buf) => {
      const count = buf.readCount(max);
      const before = buf.readableBytes;
      const value: T[] = [];
      try {
        while (value.length < count) value.push(element.decode(buf));
      } catch (error) {
        throw failure('MALFORMED_PACKET', error, value.length);
      }
      checkElementsTookBytes('MALFORMED_PACKET', count, before - buf.readableBytes);
      return value;
    },
  );
}

/** Converts these fields of an object, of which none is named `__proto__`, into a new one. */
export function fieldsShortcut(fields: readonly FieldShortcut[]): Shortcut {
  const constants = fields.flatMap(({ convert, convertMissing }, i) => [
    [`c${i}`, convert],
    [`m${i}`, convertMissing],
  ]);
  const steps = fields.map(({ name }, i) => {
    const key = JSON.stringify(name);
    return `v=value[${key}];v=v===undefined?m${i}(value):c${i}(v);
if(typeof v!=="symbol")result[${key}]=v;else if(v!==LEFT_OUT)return UNSURE;`;
  });
  const fast = evaluate<Shortcut>(
    { ...Object.fromEntries(constants), UNSURE, LEFT_OUT },
    `return(value)=>{if(typeof value!=="object"||value===null||Array.isArray(value))return UNSURE;
const result={};let v;${steps.join('')}return result}`,
  );
  if (fast) return fast;

  return (value) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return UNSURE;
    const result: Fields = {};
    for (const { name, convert, convertMissing } of fields) {
      const given = (value as Fields)[name];
      const converted = given === undefined ? convertMissing(value) : convert(given);
      if (typeof converted !== 'symbol') result[name] = converted;
      else if (converted !== LEFT_OUT) return UNSURE;
    }
    return result;
  };
}
