import {
  DELTA_TITLE,
  literalOf,
  operationNamed,
  purposeOf,
  requirementsOf,
  type Literal,
} from '../../formats/openspec/literal.js';
import type { Requirement } from '../../formats/openspec/requirements.js';
import { isOpenspec } from '../../formats/openspec/read.js';
import { operationOf } from '../../formats/openspec/requirements.js';
import { findSection, sectionsIn } from '../../markdown/outline.js';
import { groupBy } from '../../model/collections.js';
import type { Problem } from '../../model/finding.js';
import type { Outline, Section } from '../../model/outline.js';
import { label, quote } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { MAIN, mainExample, PURPOSE, requirementText } from './examples.js';

const REQUIREMENTS = /^requirements$/i;

function* deltaHeadings(file: string, outline: Outline, literal: Literal): Generator<Problem> {
  const isWhole = purposeOf(literal) && requirementsOf(literal);
  const isInTheWay = ({ line, text }: Section): boolean =>
    operationNamed(literal.headings.get(line)) !== undefined || (!isWhole && DELTA_TITLE.test(text));
  const suggestion = `Keep all requirements under one "## Requirements" heading${purposeOf(literal) ? '' : ', and add a "## Purpose" above it'}`;
  for (const section of sectionsIn(outline.blocks).filter(isInTheWay)) {
    yield {
      at: { file, line: section.line },
      description: `The delta heading ${quote(section.text)} is in a main spec, so OpenSpec does not read what follows`,
      suggestion,
      cause: {
        description: 'The delta headings {names} are in a main spec, so OpenSpec does not read what follows',
        suggestion,
        name: quote(section.text),
        perFile: true,
      },
    };
  }
}

/** Under a delta heading, or under "Requirements" misspelt, the heading has the finding. */
function isAccountedFor(under: Section | undefined, home: number | undefined): boolean {
  return (
    home === undefined || under?.line === home || (under !== undefined && operationOf(under) !== undefined)
  );
}

function* outOfPlace(own: Requirement[], isMain: boolean, home: number | undefined): Generator<Problem> {
  for (const [under, [first, ...others]] of groupBy(own, (requirement) => requirement.under)) {
    const hasHeadingFault = first?.blocks[0] === under;
    if (!first || (isMain && isAccountedFor(under, home)) || hasHeadingFault) continue;
    const which = `${label(first)}${others.length ? ` and ${others.length} more are` : ' is'}`;
    const isSecond = isMain && under?.text === 'Requirements';
    yield {
      at: first.at,
      description: `${which} ${under ? `under ${isSecond ? 'a second ' : ''}${quote(`## ${under.text}`)}` : 'under no section'}, where OpenSpec does not look`,
      suggestion: isMain
        ? `Move it under ${isSecond ? 'the first ' : ''}"## Requirements"`
        : 'Move it under "## ADDED Requirements", or MODIFIED or REMOVED',
      cause: {
        description: 'Requirements are under {names}, where OpenSpec does not look',
        suggestion: `Move them under ${isMain ? '"## Requirements"' : 'a heading written exactly as "## ADDED Requirements", or MODIFIED or REMOVED'}`,
        name: under ? quote(`## ${under.text}`) : 'no section',
        perFile: true,
      },
    };
  }
}

export const misplacedRequirement = defineRule({
  name: 'misplaced-requirement',
  severity: 'ISSUE',
  formats: ['openspec'],
  why: 'OpenSpec reads requirements only under certain headings, and drops the rest without a word.',
  examples: {
    pass: mainExample(),
    fail: { [MAIN]: `${PURPOSE}## ADDED Requirements\n${requirementText()}` },
  },
  reports: [
    'spec.md:3 The delta heading "ADDED Requirements" is in a main spec, so OpenSpec does not read what follows',
  ],
  *check({ spec, project }) {
    if (!isOpenspec(spec)) return;
    const byFile = groupBy(spec.requirements, (requirement) => requirement.at.file);
    for (const { file, variant, outline } of spec.documents.filter(
      (each) => each.variant === 'main' || each.variant === 'delta',
    )) {
      const isMain = variant === 'main';
      const literal = literalOf(project, file);
      if (isMain) yield* deltaHeadings(file, outline, literal);
      // With no such heading at all, the missing section is the finding.
      if (isMain && !findSection(outline.blocks, REQUIREMENTS)) continue;

      const home = requirementsOf(literal);
      const isFound = ({ at, operation }: Requirement): boolean =>
        isMain ? home !== undefined && literal.entries.get(at.line)?.under === home : operation !== undefined;
      yield* outOfPlace(
        (byFile.get(file) ?? []).filter((each) => !isFound(each)),
        isMain,
        home?.line,
      );
    }
  },
});
