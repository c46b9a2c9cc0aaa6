import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { loadBuiltIn } from '../../../src/features/documents/load.js';
import { openCache } from '../../../src/workspace/cache.js';
import { brief, lines, project } from '../../support/project.js';

const PROSE = 'This part says enough to count as written.\n';
const manifest = (...names) =>
  JSON.stringify({ dependencies: Object.fromEntries(names.map((name) => [name, '1'])) });

/** The documents of a backend service that are not missing, each as `id status file:line by`. */
async function seenIn(files) {
  return (await project(files).json(['docs', 'backend_service', '--audit'])).documents
    .filter(({ found }) => found)
    .map(({ id, status, found }) => `${id} ${status} ${found.file}:${found.line} ${found.by}`);
}

describe('an audit', () => {
  test('finds documents by file name, title, folder and section', async () => {
    expect(
      await seenIn({
        'api/openapi.yaml': 'openapi: 3.1.0\n',
        'docs/runbooks/failover.md': PROSE,
        'docs/pager.md': `# 🚨 Incident Response\n\n${PROSE}`,
        'docs/02-DataModel_v2.pdf': '%PDF',
        'README.md': `# Shop\n\n## 2. Architecture\n\n${PROSE}`,
      }),
    ).toEqual([
      'architecture_overview found README.md:3 section',
      'api_contract found api/openapi.yaml:1 file name',
      'data_model found docs/02-DataModel_v2.pdf:1 file name',
      'incident_response_plan found docs/pager.md:1 title',
      'runbook found docs/runbooks/failover.md:1 folder',
    ]);
  });

  test("does not count a mention, a promise, an example or one feature's spec", async () => {
    expect(
      await seenIn({
        'README.md': lines(
          '# Shop API',
          'We have no runbook.',
          '## Architecture',
          'TODO: write this up properly',
          '```',
          '## Data model',
          PROSE,
          '```',
        ),
        'CHANGELOG.md': `# Changes\n\n## Incident response\n\n${PROSE}`,
        'specs/004-export/data-model.md': PROSE,
        'examples/demo/runbook.md': PROSE,
        'src/monitoring/README.md': `# Monitoring\n\n${PROSE}`,
        'old/runbook.md': PROSE,
        'specgraph.yaml': 'ignore: [old]\n',
      }),
    ).toEqual([]);
  });

  test("counts a spec as requirements, and only a whole product's design as the architecture", async () => {
    const foundIn = async (name, archetype) => {
      const here = project({
        [`.kiro/specs/${name}/requirements.md`]: lines('# Requirements', '### Requirement 1', PROSE),
        [`.kiro/specs/${name}/design.md`]: lines('# Design', PROSE),
      });
      const { documents } = await here.json(['docs', archetype, '--audit']);
      return documents.flatMap(({ id, found }) => (found ? `${id} ${found.by}` : [])).sort();
    };
    expect(await foundIn('export', 'web_app')).toEqual(['prd spec']);
    expect(await foundIn('export', 'backend_service')).toEqual([]);
    expect(await foundIn('mvp', 'backend_service')).toEqual(['architecture_overview spec']);
  });

  test('takes the kind of project from the package that holds most of the code', async () => {
    const here = project({
      'package.json': manifest('next'),
      'landing.js': '',
      'server/requirements.txt': 'fastapi\n',
      ...Object.fromEntries(['a', 'b', 'c', 'd'].map((name) => [`server/${name}.py`, ''])),
    });
    expect((await here.run(['docs', '--audit'])).stdout).toMatch(/^backend_service/);
  });

  test('an empty file is unfinished, unless the content is elsewhere', async () => {
    expect(
      await seenIn({
        'RUNBOOK.md': '# Runbook\n',
        'ARCHITECTURE.md': '',
        'README.md': `## Architecture\n\n${PROSE}`,
      }),
    ).toEqual([
      'architecture_overview found README.md:1 section',
      'runbook unfinished RUNBOOK.md:1 file name',
    ]);
  });

  test('reports what is missing as findings, writes nothing, and blocks only with --strict', async () => {
    const here = project({
      'ARCHITECTURE.md': PROSE,
      'API.md': PROSE,
      'docs/erd.md': PROSE,
      'RUNBOOK.md': '',
    });
    const report = await here.json(['docs', 'backend_service', '--audit']);
    expect(brief(report.findings)).toEqual([
      'WARNING RUNBOOK.md:1 For the Runbook, found only an empty page',
      'WARNING docs/incident-response-plan.md:1 Found no Incident Response Plan (P1)',
      'INFO docs/observability-plan.md:1 Found no Observability Plan (P2)',
    ]);
    expect(report.findings.map(({ id }) => id)).toEqual([
      'unfinished-document-1',
      'missing-document-1',
      'missing-document-2',
    ]);
    expect(readdirSync(here.path('docs'))).toEqual(['erd.md']);
    expect((await here.run(['docs', 'backend_service', '--audit'])).code).toBe(0);
    expect((await here.run(['docs', 'backend_service', '--audit', '--strict'])).code).toBe(1);
    here.write({ 'RUNBOOK.md': PROSE, 'docs/incident-response.md': PROSE });
    expect((await here.run(['docs', 'backend_service', '--audit', '--strict'])).code).toBe(0);
  });
});

describe('the suggestion', () => {
  test.each([
    ['web_app auth payments', { 'package.json': manifest('next', 'next-auth', '@stripe/stripe-js') }],
    ['backend_service async_jobs', { 'requirements.txt': 'FastAPI>=0.100\ncelery\n' }],
    ['desktop_app webview', { 'package.json': manifest('react-dom', 'vue', 'electron') }],
    [
      'cli_tool',
      {
        'go.mod': 'module x\nrequire github.com/spf13/cobra v1.8.0\n',
        'website/package.json': manifest('next', 'react-dom'),
      },
    ],
    ['video_game', { 'project.godot': '' }],
    ['ml_ai training', { 'train.py': '' }],
    [
      'own',
      {
        'package.json': manifest('next'),
        '.specgraph/archetypes/own.yaml': 'id: own\nbase_documents: [prd]\n',
      },
    ],
  ])('is %s', async (expected, files) => {
    const { archetype, features, guessed } = await project(files).json(['docs', '--audit']);
    expect([archetype, ...features.map(({ id }) => id)].join(' ')).toBe(expected);
    expect(guessed).toBe(true);
  });

  test('names its evidence, and is only mentioned when an archetype is given', async () => {
    const { stdout } = await project({ 'package.json': manifest('next', 'stripe') }).run([
      'docs',
      'web_app',
      '--audit',
    ]);
    expect(stdout).toContain(
      'web_app: 0 of 5 documents found\nIt also shows signs of the features payments (stripe in package.json).',
    );
  });

  test('leaves out a feature that conflicts with one that was chosen', async () => {
    const here = project({ 'package.json': manifest('commander', 'posthog-node') });
    expect((await here.json(['docs', '--audit', '--features', 'air_gapped'])).features).toMatchObject([
      { id: 'air_gapped' },
    ]);
  });

  test('is not made up when nothing shows', async () => {
    const { code, stderr } = await project({ 'README.md': PROSE }).run(['docs', '--audit']);
    expect([code, stderr]).toEqual([2, expect.stringContaining('name an archetype')]);
  });
});

describe('--write', () => {
  test('starts only the missing documents, which validate reports until they are filled in', async () => {
    const here = project({
      'PRD.md': PROSE,
      'API.md': PROSE,
      'docs/ux-design.md': PROSE,
      'docs/threat-model.md': PROSE,
    });
    expect((await here.json(['docs', 'web_app', '--write'])).created).toEqual(['docs/runbook.md']);
    expect((await here.validate()).findings.flatMap(({ places }) => places)).toHaveLength(4);
    expect(brief((await here.json(['docs', 'web_app', '--audit'])).findings)).toEqual([
      'WARNING docs/runbook.md:1 For the Runbook, found only an outline with parts left to fill in',
    ]);

    const filled = here.read('docs/runbook.md').replace(/\[TODO: .*\]/g, PROSE);
    here.write({ 'docs/runbook.md': filled });
    expect(await here.findings('placeholder')).toEqual([]);
    expect(await here.json(['docs', 'web_app', '--write'])).toMatchObject({ created: [], verdict: 'PASS' });
    expect(here.read('docs/runbook.md')).toBe(filled);
  });

  test('the outline of every built-in document has a placeholder in each section, no other finding, and is found again', async () => {
    const { documents } = await loadBuiltIn(openCache(false));
    const here = project({
      '.specgraph/archetypes/all.yaml': `id: all\nbase_documents: [${documents.map(({ id }) => id)}]\n`,
    });
    const written = await here.json(['docs', 'all', '--write']);
    expect(written.created).toHaveLength(documents.length);
    expect((await here.json(['docs', 'all', '--audit'])).documents).toEqual(written.documents);
    const { findings } = await here.validate();
    expect(brief(findings.filter(({ rule }) => rule !== 'placeholder'))).toEqual([]);
    expect(findings.flatMap((finding) => finding.places ?? finding)).toHaveLength(
      // What is out of scope or deferred is held to nothing.
      documents
        .flatMap(({ sections }) => sections)
        .filter((title) => !/^(?:Out of scope|Deferred)/.test(title)).length,
    );
  });

  test('leaves a file that the audit skipped as it is, and says so', async () => {
    const here = project({ 'notes/runbook.md': 'mine', 'specgraph.yaml': 'ignore: [notes]\n' });
    const { stderr } = await here.run(['docs', 'web_app', '--write', '--dir', 'notes']);
    expect(stderr).toBe('specgraph: notes/runbook.md already exists and was left as it is.\n');
    expect(here.read('notes/runbook.md')).toBe('mine');
    expect(existsSync(here.path('notes/prd.md'))).toBe(true);
  });

  test('writes nothing outside the project', async () => {
    const here = project({ 'package.json': '{}' });
    symlinkSync(here.home, here.path('docs'));
    expect((await here.run(['docs', 'web_app', '--write'])).code).toBe(2);
    expect((await here.run(['docs', 'web_app', '--write', '--dir', '../home'])).code).toBe(2);
    expect(readdirSync(here.home).filter((name) => name.endsWith('.md'))).toEqual([]);
  });
});
