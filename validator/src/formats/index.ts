import { agentos } from './agentos/index.js';
import { architecture } from './architecture/index.js';
import { backlog } from './backlog/index.js';
import { bmad } from './bmad/index.js';
import { capabilities } from './capabilities/index.js';
import { ccw } from './ccw/index.js';
import { conductor } from './conductor/index.js';
import { dotspecs } from './dotspecs/index.js';
import type { Format } from './format.js';
import { gsd } from './gsd/index.js';
import { ido4 } from './ido4/index.js';
import { kiro } from './kiro/index.js';
import { knowledge } from './knowledge/index.js';
import { markdown } from './markdown.js';
import { openspec } from './openspec/index.js';
import { phased } from './phased/index.js';
import { prd } from './prd/index.js';
import { silverbullet } from './silverbullet/index.js';
import { speckit } from './speckit/index.js';
import { superpowers } from './superpowers/index.js';
import { taskmaster } from './taskmaster/index.js';
import { markWithdrawn } from './withdrawn.js';

/** In the order they are offered files: those known by a fixed place first, those known by content last. */
export const FORMATS: readonly Format[] = [
  capabilities,
  knowledge,
  architecture,
  ccw,
  gsd,
  bmad,
  agentos,
  superpowers,
  conductor,
  backlog,
  taskmaster,
  prd,
  openspec,
  dotspecs,
  kiro,
  speckit,
  phased,
  silverbullet,
  ido4,
  markdown,
].map((format) => ({
  ...format,
  read: async (candidate, project) =>
    markWithdrawn(await format.read(candidate, project), format.expects.neverWithdrawn),
}));

export function formatNamed(name: string): Format {
  return FORMATS.find((format) => format.name === name) ?? markdown;
}
