import type { Format } from '../format.js';

export const ido4: Format = {
  name: 'ido4',
  find: () => [],
  read: () => Promise.reject(new Error('The ido4 reader is not written yet')),
  expects: {},
};
