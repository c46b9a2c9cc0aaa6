import type { Format } from '../format.js';

export const prd: Format = {
  name: 'prd',
  find: () => [],
  read: () => Promise.reject(new Error('The prd reader is not written yet')),
  expects: {},
};
