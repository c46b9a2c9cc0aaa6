import type { Format } from '../format.js';

export const speckit: Format = {
  name: 'speckit',
  find: () => [],
  read: () => Promise.reject(new Error('The speckit reader is not written yet')),
  expects: {},
};
