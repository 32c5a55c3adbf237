export { fromLibraryTag, type LibraryTag, toLibraryTag } from '@twillmc/host-protocol/internal';
