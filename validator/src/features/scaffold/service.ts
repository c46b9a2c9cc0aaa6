import type { Architecture, Language } from './manifests.js';
import type { Runtime } from './runtime.js';

/** All that the templates depend on. */
export interface Service {
  name: string;
  /** What the imports of its own packages begin with, in a language that has such a thing. */
  module?: string;
  language: Language;
  architecture: Architecture;
  runtime: Runtime;
  /** Whether the example feature is still there to build on. */
  example: boolean;
}
