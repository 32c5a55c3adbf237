export { describeHostConformance } from './conformance/host-conformance.js';
