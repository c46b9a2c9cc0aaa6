import type { Format } from '../format.js';

export const dotspecs: Format = {
  name: 'dotspecs',
  find: () => [],
  read: () => Promise.reject(new Error('The dotspecs reader is not written yet')),
  expects: {},
};
