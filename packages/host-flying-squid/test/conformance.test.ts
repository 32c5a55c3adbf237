import { flyingSquidHost } from '@twillmc/host-flying-squid/testing';
import { describeHostConformance } from '@twillmc/sandbox/conformance';

describeHostConformance(flyingSquidHost);
