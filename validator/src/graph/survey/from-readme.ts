// The features that a README or a product brief names. Each gets the items of the specs that share its words.
import { textOf } from '../../markdown/outline.js';
import type { Spec } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import { isTraced } from '../coverage.js';
import { nodesOf } from '../nodes.js';
import { candidate, type Candidate } from './candidate.js';
import { listedFeatures } from './listed.js';
import { capabilityName, featureName, shareIn, spokenName, subjectTerms } from './titles.js';

/** The name of a command or a tool. */
const SNAKE_CASE = /^[a-z]+(?:_[a-z\d]+)+$/;
const MOST_ITEMS = 5;
/** An item is about a feature when it holds this share of the words of its name. */
const LEAST_SHARE = 2 / 3;

export async function fromReadme(
  project: Project,
  source: string,
  specs: readonly Spec[],
  isAim = false,
): Promise<Candidate[]> {
  const listed = listedFeatures(await project.outline(source), true);
  const items = nodesOf(listed.length ? specs : []).flatMap((node) =>
    node.item && !node.item.optional && (isTraced(node) || node.kind === 'task')
      ? {
          node,
          terms: subjectTerms(
            node.kind === 'requirement' && !node.parts.length ? textOf(node.item) : node.title,
          ),
        }
      : [],
  );
  return listed.flatMap(({ title: written, area, summary, isUnderWay }) => {
    const title = featureName(SNAKE_CASE.test(written) ? spokenName(written) : written);
    if (!title) return [];
    const [own, said] = [subjectTerms(title), subjectTerms(summary ?? '')];
    const nodes = items
      .filter(({ terms }) => shareIn(own, terms) >= LEAST_SHARE)
      .map(({ node, terms }) => ({
        node,
        fit: shareIn(own, terms) + shareIn(said, terms) + Number(isTraced(node)) / 2,
      }))
      .sort((a, b) => b.fit - a.fit)
      .slice(0, MOST_ITEMS)
      .map(({ node }) => node);
    const marks = { isListed: true, isAim, isUnderWay };
    return candidate({ title, area: area && capabilityName(area), summary, source, nodes, ...marks });
  });
}
