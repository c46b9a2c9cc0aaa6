import type { Format } from '../format.js';

export const openspec: Format = {
  name: 'openspec',
  find: () => [],
  read: () => Promise.reject(new Error('The openspec reader is not written yet')),
  expects: {},
};
