// A project plans each new round of work in a further file of epics. One that counts on is part of the project. One
// that counts its epics or requirements from 1 again is a spec of its own, with the PRD of its name.
import { nameOf } from '../../model/paths.js';
import type { Project } from '../../project/project.js';
import type { Candidate } from '../format.js';
import { isShard, OTHER_EPICS, partOf, PUT_AWAY } from './layout.js';

const PLANS_WORK = /^#+ \W{0,4}(?:Epic|Story) \d/im;
const FIRST_EPIC = /^#+ \W{0,4}Epic 0?1(?![\d.]?\d)/im;
const FIRST_REQUIREMENT = /^\W{0,8}FR-?0*1\W{0,2}:(.*)/m;

/** `all` has the project's other PRDs too. */
export function inSeries({ path, files }: Candidate, all: readonly string[], project: Project): Candidate[] {
  const isFurther = (file: string): boolean =>
    partOf(file) === 'epics' && !isShard(file) && OTHER_EPICS.test(file);
  const firstWords = (file: string): string[] =>
    FIRST_REQUIREMENT.exec(project.workspace.read(file).text ?? '')?.[1]
      ?.toLowerCase()
      .match(/\p{L}{4,}/gu) ?? [];
  const clashes = (file: string, other: string): boolean => {
    const [own, others] = [firstWords(file), firstWords(other)];
    const isReworded =
      others.length > 0 && 2 * own.filter((word) => others.includes(word)).length < own.length;
    return (
      isReworded ||
      [file, other].every((each) => partOf(each) === 'epics' && project.mayHold(each, FIRST_EPIC))
    );
  };
  const main = files.filter((file) => !isFurther(file));
  const apart: Candidate[] = [];
  for (const file of files.filter(
    (each) => isFurther(each) && !PUT_AWAY.test(each) && project.mayHold(each, PLANS_WORK),
  )) {
    const planning = main.filter((each) => partOf(each) === 'epics' || partOf(each) === 'prd');
    const name = nameOf(file).toLowerCase().replace('epics', 'prd');
    const prds = all.filter((each) => nameOf(each).toLowerCase() === name && !main.includes(each));
    const isFirst = !planning.some((each) => partOf(each) === 'epics');
    if (!isFirst && planning.some((other) => clashes(file, other)))
      apart.push({ path: file, files: [...prds, file] });
    else main.push(file);
  }
  return [{ path, files: main }, ...apart];
}
