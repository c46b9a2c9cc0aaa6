import type { Adapter } from './adapter.js';
import { goMod } from './go-mod.js';
import { packageJson } from './package-json.js';

/** By the name of the language's folder of templates. */
export const ADAPTERS: Record<string, Adapter> = { typescript: packageJson, go: goMod };
