export { startWatchdog, type WatchdogOptions } from './watching/watchdog.js';
