import intersects from 'semver/ranges/intersects.js';
import { CannotRun } from '../../model/cannot-run.js';
import type { Capability, Language } from './manifests.js';

/** `22`, `v20.12.1` or `go1.25`. */
const VERSION = /^(?:v|go)?((?:0|[1-9]\d{0,3})(?:\.(?:0|[1-9]\d{0,3})){0,2})$/;

/** The version that a service is made for, and what that version can do. */
export interface Runtime {
  version: string;
  /** The line of releases that it belongs to: 22 for Node, 1.25 for Go. */
  series: string;
  features: Record<string, boolean>;
}

/** What the user gave with each flag that names a version, such as `{ node: '22' }`. */
export type TypedVersions = Record<string, string | undefined>;

/** A version given in part, such as `20`, has a feature if any release of it does. */
export function runtimeOf(language: Language, typed: string): Runtime {
  const { name, flag, example, versions, features } = language.runtime;
  const version = VERSION.exec(typed)?.[1] ?? '';
  const length = example.split('.').length;
  const parts = version.split('.').slice(0, length);
  if (!version || parts.length < length)
    throw new CannotRun(`"${typed}" is not a ${name} version; write it like ${example}.`);
  if (!intersects(version, versions))
    throw new CannotRun(
      `Scaffolds need ${name} ${versions}, not ${version}; name a newer one with --${flag}.`,
    );
  const has = Object.entries(features).map(
    ([feature, range]) => [feature, intersects(version, range)] as const,
  );
  return { version, series: parts.join('.'), features: Object.fromEntries(has) };
}

/** The runtime that the user named, or else the one that the service declares, or else the one installed. */
export async function detectRuntime(
  language: Language,
  typed: TypedVersions,
  declared?: string,
): Promise<Runtime> {
  const { name, flag, example } = language.runtime;
  const foreign = Object.keys(typed).find((other) => other !== flag && typed[other] !== undefined);
  if (foreign)
    throw new CannotRun(`--${foreign} does not apply to a ${language.title} service; use --${flag}.`);
  const version = typed[flag] ?? declared ?? (await language.adapter.installedVersion());
  if (version !== undefined) return runtimeOf(language, version);
  throw new CannotRun(
    `${name} was not found on the PATH; install it, or write the files alone with --${flag} ${example} --no-install.`,
  );
}

/** The ranges that the version must lie in, one for each feature that the capability requires. */
export function gatesOf(language: Language, capability: Capability): string[] {
  return capability.requires_features.flatMap((feature) => language.runtime.features[feature] ?? []);
}

export function closedGate(language: Language, capability: Capability, runtime: Runtime): string | undefined {
  return gatesOf(language, capability).find((range) => !intersects(runtime.version, range));
}
