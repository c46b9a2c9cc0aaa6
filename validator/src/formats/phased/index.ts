import type { Format } from '../format.js';

export const phased: Format = {
  name: 'phased',
  find: () => [],
  read: () => Promise.reject(new Error('The phased reader is not written yet')),
  expects: {},
};
