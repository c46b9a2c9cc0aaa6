import { lines, project } from '../support/project.js';
import { SPEC, TASKS } from '../support/specs.js';

/** A Spec Kit feature's two files, with its requirements and tasks numbered in order. */
export function feature(requirements, tasks, name = '001-export') {
  const [spec, list] = [SPEC, TASKS].map((file) => file.replace('001-export', name));
  return {
    [spec]: lines('## Requirements', ...requirements.map((text, at) => `- **FR-00${at + 1}**: ${text}`)),
    [list]: lines(...tasks.map((text, at) => `- [x] T00${at + 1} ${text}`)),
  };
}

const how = ({ source, inferred }) => `${source}${inferred ? '?' : ''}`;

/** Each link to a file, as `owner path source`, with `?` where it is inferred. */
export async function fileLinks(files) {
  const { specs } = await project(files).json(['trace']);
  return specs
    .flatMap((spec) => [{ ...spec, ref: spec.path }, ...spec.items])
    .flatMap(({ ref, code, tests }) =>
      [...code, ...tests].map((link) => `${ref.replace(/^specs\//, '')} ${link.path} ${how(link)}`),
    );
}

/** For each requirement, the tasks that it reaches, in order. */
export async function taskLinks(files) {
  const { specs } = await project(files).json(['trace']);
  return specs.flatMap(({ requirements }) =>
    requirements.map(({ tasks }) => tasks.map((link) => `${link.ref.split('#')[1]} ${how(link)}`)),
  );
}
