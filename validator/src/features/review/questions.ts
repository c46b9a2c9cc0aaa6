import { RULES } from '../../check/registry.js';
import { appliesTo, formatsAsking } from '../../rules/rule.js';

/** Something that only a model can judge. A finding that answers it carries its name as the rule. */
export interface Question {
  name: string;
  question: string;
}

/** The questions that go with no rule of ours. The others stand in the rules that they belong to. */
const OWN: (Question & { ifAsked?: true })[] = [
  {
    name: 'unmet-principle',
    question:
      "Take each MUST of the project's rules in turn. Do the plan and the tasks do what it demands, be that a test, a document, a record or a note on each task? Does the plan's own check name the principles as they now stand, and is each pass in it true?",
  },
  {
    name: 'contradiction',
    question:
      'Do two statements or figures say things that cannot both be true? Hold each story, scenario and edge case against the requirements, and each later clarification against the text that it should have replaced.',
  },
  {
    name: 'uncovered-requirement',
    question: 'Is there a requirement that no task would build? A mention in notes or in a table is no task.',
  },
  {
    name: 'partly-covered',
    question:
      'Take each requirement clause by clause. Does a clause, a limit or a listed case have no task, or only one that documents it?',
  },
  {
    name: 'uncovered-edge-case',
    question: 'Does some task build and test the behaviour that each edge case and failure calls for?',
  },
  {
    name: 'open-choice',
    question: 'Does a requirement allow two behaviours, or point to a policy that nobody has chosen?',
  },
  {
    name: 'underspecified',
    question:
      'Does a requirement or a criterion rest on what is given nowhere: the valid values, a role, a limit, a baseline, or how and on what it is measured?',
  },
  {
    name: 'overlap',
    question:
      'Do two requirements ask for the same, or so nearly that they could drift apart or be read against each other?',
  },
  {
    name: 'unplanned-package',
    question:
      "Does a task use a library, a service or a tool that the plan does not name or no task installs? Does the plan's stack differ from that of the project's rules or the research?",
  },
  {
    name: 'wrong-about-code',
    question:
      'Does each script, flag, file and function that the spec takes as given exist, and work as it says?',
  },
  {
    name: 'wrong-citation',
    question:
      'Does each cited ID name the thing that the text beside it speaks of, and each ID only one thing?',
  },
  {
    name: 'design-risk',
    question: 'Would the design, built as written, let in the wrong caller, expose a secret or lose data?',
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
    ifAsked: true,
    question: 'Could someone start each task from its text alone, and tell when it is done?',
  },
  {
    name: 'incoherent-capability',
    ifAsked: true,
    question: 'Do the tasks of each capability belong together, and add up to what it promises?',
  },
  {
    name: 'component-coverage',
    ifAsked: true,
    question: 'Does each user story have a screen or component that serves it, and each component a story?',
  },
  {
    name: 'unused-service',
    ifAsked: true,
    question: 'Is an outside service named but never worked into the design or the tasks?',
  },
  {
    name: 'missing-flow',
    ifAsked: true,
    question: 'Is each main user flow told from its first step to its last, with who may do it?',
  },
];

const OF_RULES = RULES.flatMap((rule) => (rule.question ? [{ ...rule, question: rule.question }] : []));

export const QUESTIONS: readonly Question[] = [...OF_RULES, ...OWN];

/** The rules whose questions find the most in real reviews. They are asked with our own, before the rest. */
const WEIGHTY = ['project-rule', 'unmeasured-target', 'inconsistent-term', 'vague-wording', 'undecided-task'];

export function questionsFor(formats: readonly string[]): Question[] {
  const written = formats.filter((format) => appliesTo({}, format));
  const ofRules = OF_RULES.filter((rule) => formats.some((format) => appliesTo(rule, format)));
  return [
    ...OWN.filter((own) =>
      written.some((format) => !own.ifAsked || formatsAsking(own.name).includes(format)),
    ),
    ...ofRules.sort((a, b) => Number(WEIGHTY.includes(b.name)) - Number(WEIGHTY.includes(a.name))),
  ].map(({ name, question }) => ({ name, question }));
}
