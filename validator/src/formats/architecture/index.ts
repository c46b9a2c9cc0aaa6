import type { Format } from '../format.js';

export const architecture: Format = {
  name: 'architecture',
  find: () => [],
  read: () => Promise.reject(new Error('The architecture reader is not written yet')),
  expects: {},
};
