import type { Format } from '../format.js';

export const silverbullet: Format = {
  name: 'silverbullet',
  find: () => [],
  read: () => Promise.reject(new Error('The silverbullet reader is not written yet')),
  expects: {},
};
