import { RULES } from '../../check/registry.js';
import { appliesTo } from '../../rules/rule.js';

/** Something that only a model can judge. A finding that answers it carries its name as the rule. */
export interface Question {
  name: string;
  question: string;
}

const IDO4 = ['ido4'];

/** The questions that go with no rule of ours. The others stand in the rules that they belong to. */
const OWN: (Question & { formats?: string[] })[] = [
  {
    name: 'contradiction',
    question:
      'Do any two statements or figures, in one document or in two, say things that cannot both be true?',
  },
  {
    name: 'missing-case',
    question: 'Does a flow leave out what happens on failure, on empty input or at a limit?',
  },
  {
    name: 'scope-creep',
    question: 'Does the design or a task build something that no requirement asks for?',
  },
  {
    name: 'vague-task',
    formats: [...IDO4, 'phased', 'prd', 'dotspecs'],
    question: 'Could someone start each task from its text alone, and tell when it is done?',
  },
  {
    name: 'incoherent-capability',
    formats: IDO4,
    question: 'Do the tasks of each capability belong together, and add up to what it promises?',
  },
  {
    name: 'component-coverage',
    formats: ['silverbullet'],
    question: 'Does each user story have a screen or component that serves it, and each component a story?',
  },
  {
    name: 'unused-service',
    formats: ['phased', 'prd'],
    question: 'Is an outside service named but never worked into the design or the tasks?',
  },
  {
    name: 'missing-flow',
    formats: ['phased', 'prd'],
    question: 'Is each main user flow told from its first step to its last, with who may do it?',
  },
];

const OF_RULES = RULES.flatMap((rule) => (rule.question ? [{ ...rule, question: rule.question }] : []));

export const QUESTIONS: readonly Question[] = [...OF_RULES, ...OWN];

export function questionsFor(formats: readonly string[]): Question[] {
  const written = formats.filter((format) => appliesTo({}, format));
  return [
    ...OF_RULES.filter((rule) => formats.some((format) => appliesTo(rule, format))),
    ...OWN.filter((own) => written.some((format) => own.formats?.includes(format) ?? true)),
  ].map(({ name, question }) => ({ name, question }));
}
