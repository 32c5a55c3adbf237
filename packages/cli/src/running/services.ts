import { dataService } from '../data/data-service.js';
import { levelService } from '../management/level-service.js';
import { managementService } from '../management/management-service.js';
import { storeService } from '../store/store-service.js';
import { exposedDefaultsService } from './exposed-defaults-service.js';
import { playerDataService } from './player-data-service.js';
import { propertiesService } from './properties-service.js';
import type { Service } from './service.js';

/** What runs beside every server. */
export const SERVICES: readonly Service[] = [
  // In the order they start.
  propertiesService,
  levelService,
  exposedDefaultsService,
  playerDataService,
  dataService,
  storeService,
  managementService,
];
