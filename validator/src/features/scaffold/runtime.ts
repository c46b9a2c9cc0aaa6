import intersects from 'semver/ranges/intersects.js';
import { CannotRun } from '../../model/cannot-run.js';
import type { Capability, Language } from './manifests.js';

const VERSION = /^v?((0|[1-9]\d{0,3})(?:\.(?:0|[1-9]\d{0,3})){0,2})$/;

/** The version that a service is made for, and what that version can do. */
export interface Runtime {
  version: string;
  major: string;
  features: Record<string, boolean>;
}

/** A version given in part, such as `20`, has a feature if any release of it does. */
export function runtimeOf(language: Language, typed: string): Runtime {
  const { name, versions, features } = language.runtime;
  const [, version, major] = VERSION.exec(typed) ?? [];
  if (!version || !major)
    throw new CannotRun(`"${typed}" is not a ${name} version; write it like 22 or 20.12.`);
  if (!intersects(version, versions))
    throw new CannotRun(`Scaffolds need ${name} ${versions}, not ${version}; name a newer one with --node.`);
  const has = Object.entries(features).map(
    ([feature, range]) => [feature, intersects(version, range)] as const,
  );
  return { version, major, features: Object.fromEntries(has) };
}

/** The ranges that the version must lie in, one for each feature that the capability requires. */
export function gatesOf(language: Language, capability: Capability): string[] {
  return capability.requires_features.flatMap((feature) => language.runtime.features[feature] ?? []);
}

export function closedGate(language: Language, capability: Capability, runtime: Runtime): string | undefined {
  return gatesOf(language, capability).find((range) => !intersects(runtime.version, range));
}
