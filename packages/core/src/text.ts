export { decodeText } from './text/decode-text.js';
export { findJsonFault, type JsonFault, type JsonRules } from './text/json-fault.js';
export { lineFinder } from './text/line-finder.js';
export { didYouMean, nearMiss } from './text/near-miss.js';
