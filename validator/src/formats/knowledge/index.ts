import type { Format } from '../format.js';

export const knowledge: Format = {
  name: 'knowledge',
  find: () => [],
  read: () => Promise.reject(new Error('The knowledge reader is not written yet')),
  expects: {},
};
