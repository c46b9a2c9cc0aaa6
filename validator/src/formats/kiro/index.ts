import type { Format } from '../format.js';

export const kiro: Format = {
  name: 'kiro',
  find: () => [],
  read: () => Promise.reject(new Error('The kiro reader is not written yet')),
  expects: {},
};
