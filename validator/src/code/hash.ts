import { digest } from '../workspace/cache.js';

export const shortHash = (spelling: string): string => digest(spelling).slice(0, 16);
