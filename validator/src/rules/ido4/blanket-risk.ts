import { defineRule, type Example } from '../rule.js';
import { ido4Example } from './examples.js';
import { valueOf } from './technical.js';

const FEWEST_TASKS = 5;

const withRisks = (...risks: string[]): Example =>
  ido4Example({
    metadata: `risk: medium${risks.map((risk, index) => `\n### EXP-1${index}: Step\n> risk: ${risk}`).join('')}`,
  });

export const blanketRisk = defineRule({
  name: 'blanket-risk',
  severity: 'INFO',
  formats: ['ido4'],
  why: 'When every task has the same risk, the risky ones get no more care than the rest.',
  question: 'Does the risk of each task follow from a real unknown?',
  examples: {
    pass: withRisks('low', 'high', 'medium', 'low'),
    fail: withRisks('medium', 'medium', 'medium', 'medium'),
  },
  reports: ['export-tech-spec.md:4 All 5 tasks have risk medium'],
  *check({ index }) {
    const tasks = index.ofKind('task');
    const [risk, other] = new Set(tasks.map((task) => valueOf(task, 'risk')));
    if (!tasks[0] || tasks.length < FEWEST_TASKS || !risk || risk === 'low' || other !== undefined) return;
    yield {
      at: tasks[0].at,
      description: `All ${tasks.length} tasks have risk ${risk}`,
      suggestion: 'Rate each by what is unknown about it',
    };
  },
});
