import type { Format } from '../format.js';

export const capabilities: Format = {
  name: 'capabilities',
  find: () => [],
  read: () => Promise.reject(new Error('The capabilities reader is not written yet')),
  expects: {},
};
