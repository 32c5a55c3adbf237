import { sandboxHost } from '@twillmc/sandbox';
import { describeHostConformance } from '@twillmc/sandbox/conformance';

describeHostConformance(sandboxHost);
