import { artifactsIn, type Artifact } from '../../formats/silverbullet/manifest.js';
import { linesIn } from '../../markdown/outline.js';
import type { Line } from '../../model/outline.js';
import type { Document, Role, Spec } from '../../model/spec.js';

export const FORMATS = ['silverbullet'];

export function withRole({ documents }: Spec, role: Role): Document[] {
  return documents.filter((document) => document.role === role);
}

export const artifactsOf = (spec: Spec): Artifact[] => withRole(spec, 'manifest').flatMap(artifactsIn);

const MISSING_MARK = /\[ARTIFACT MISSING\b/i;

/** The lines of the linked spec that stand in for an artifact that was not ingested. */
export function missingMarks(spec: Spec): Line[] {
  return withRole(spec, 'requirements').flatMap(({ outline }) =>
    linesIn(outline.blocks).filter(({ text }) => MISSING_MARK.test(text)),
  );
}
