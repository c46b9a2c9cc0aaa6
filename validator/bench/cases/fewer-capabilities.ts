import { chainOf } from './capabilities.js';

export default chainOf(1000);
