import type { Format } from '../format.js';

export const ccw: Format = {
  name: 'ccw',
  find: () => [],
  read: () => Promise.reject(new Error('The ccw reader is not written yet')),
  expects: {},
};
