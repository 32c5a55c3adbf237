export { describeHostConformance } from './conformance/host-conformance.js';
export { describeStoreConformance } from './conformance/store-conformance.js';
