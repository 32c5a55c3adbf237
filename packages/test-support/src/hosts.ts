import { flyingSquidHost } from '@twillmc/host-flying-squid/testing';
import { sandboxHost, type TestHost } from '@twillmc/sandbox';

/** Every server host, for tests that must pass on each. */
export const SERVER_HOSTS: readonly TestHost[] = [sandboxHost, flyingSquidHost];
