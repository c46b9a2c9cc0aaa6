import * as z from 'zod';
import { CannotRun, messageOf } from '../../../model/cannot-run.js';
import { compareText } from '../../../model/collections.js';
import type { Capability } from '../manifests.js';
import type { Adapter } from './adapter.js';

const PACKAGE_FILE = 'package.json';

const FIRST_INDENT = /\n([ \t]+)"/;
const POSITION = /position (\d+)/;

const section = z.record(z.string(), z.unknown()).optional();
const packageSchema = z.object({ scripts: section, dependencies: section, devDependencies: section });

type Section = z.output<typeof section>;

function parse(text: string): object {
  try {
    return z.record(z.string(), z.unknown()).parse(JSON.parse(text));
  } catch (error) {
    const position = POSITION.exec(messageOf(error))?.[1];
    const line = position ? `:${text.slice(0, Number(position)).split('\n').length}` : '';
    throw new CannotRun(
      `${PACKAGE_FILE}${line} is not a valid JSON object, so nothing was changed; mend it first.`,
    );
  }
}

/** Adds what is not yet `known`. A section in alphabetical order, as npm leaves it, stays so. */
function extend(present: Section, wanted: Record<string, string>, known: Section): Section {
  const added = Object.entries(wanted).filter(([name]) => !Object.hasOwn(known ?? {}, name));
  if (!added.length) return present;
  const names = Object.keys(present ?? {});
  const entries = [...Object.entries(present ?? {}), ...added];
  const isSorted = names.join() === names.toSorted(compareText).join();
  return Object.fromEntries(isSorted ? entries.sort(([a], [b]) => compareText(a, b)) : entries);
}

function withPackages(text: string, capability: Capability): string {
  const manifest = parse(text);
  const { data } = packageSchema.safeParse(manifest);
  if (!data)
    throw new CannotRun(
      `The scripts and dependencies in ${PACKAGE_FILE} must be JSON objects; mend it first.`,
    );
  const { scripts, dependencies, devDependencies } = data;
  const installed = { ...dependencies, ...devDependencies };
  const extended = {
    ...manifest,
    scripts: extend(scripts, capability.scripts, scripts),
    devDependencies: extend(devDependencies, capability.dev_dependencies, installed),
    dependencies: extend(dependencies, capability.dependencies, installed),
  };
  if (JSON.stringify(extended) === JSON.stringify(manifest)) return text;
  return JSON.stringify(extended, null, FIRST_INDENT.exec(text)?.[1]) + text.slice(text.trimEnd().length);
}

export const packageJson: Adapter = {
  manifest: PACKAGE_FILE,
  installedVersion: () => Promise.resolve(process.versions.node),
  read: () => ({}),
  withPackages,
  awaitsInstall: (name, manifest, receipt) =>
    manifest.includes(`"${name}"`) && !receipt.includes(`"node_modules/${name}"`),
};
