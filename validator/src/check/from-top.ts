import { dirname, relative, resolve, sep } from 'node:path';
import type { Place, Report } from '../model/finding.js';
import { isUnder, realPath } from '../workspace/real-path.js';
import { repositoryTop } from '../workspace/run-git.js';
import { findRoot, openWorkspace } from '../workspace/workspace.js';

function topOf(root: string): string {
  // Without git, the checkout action unpacks an archive there.
  const unpacked = process.env.GITHUB_WORKSPACE && realPath(process.env.GITHUB_WORKSPACE);
  return repositoryTop(root) ?? (unpacked && isUnder(root, unpacked) ? unpacked : root);
}

/** The findings with their paths from the top of the repository, which is how a code host knows its files. */
export function fromTop(report: Report, workingFolder: string): Report {
  const { cwd, root } = openWorkspace(workingFolder);
  const ownTop = topOf(root);
  const moved = <T extends Place>(place: T): T => {
    const path = resolve(cwd, place.file);
    const top = isUnder(path, ownTop) ? ownTop : topOf(findRoot(dirname(path)));
    return { ...place, file: relative(top, path).replaceAll(sep, '/') || '.' };
  };
  return {
    ...report,
    findings: report.findings.map((finding) => ({ ...moved(finding), places: finding.places?.map(moved) })),
  };
}
