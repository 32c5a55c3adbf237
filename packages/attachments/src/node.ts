export { FileStore } from '@twillmc/saves/node';
