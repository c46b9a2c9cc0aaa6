import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { standardDocs } from '../../../src/features/documents/standard-docs.js';
import { lines, project, ROOT } from '../../support/project.js';

const from = (list, feature) => list.documents.filter((entry) => entry.feature === feature);
const ids = (documents) => documents.map(({ id }) => id).sort();

describe('specgraph docs', () => {
  test('lists a backend service with GDPR and jobs by priority, category and title', async () => {
    const list = await project().json(['docs', 'backend_service', '--features', 'gdpr,async_jobs']);
    expect(
      list.documents.map(({ priority, category, id, feature }) => `${priority} ${category} ${id} ${feature}`),
    ).toEqual([
      'P0 architecture architecture_overview null',
      'P0 interfaces api_contract null',
      'P1 architecture job_queue_spec async_jobs',
      'P1 architecture retry_backoff_policy async_jobs',
      'P1 compliance data_processing_agreement gdpr',
      'P1 compliance data_subject_request_flow gdpr',
      'P1 compliance gdpr_compliance_checklist gdpr',
      'P1 data data_model null',
      'P1 operations dead_letter_handling async_jobs',
      'P1 operations incident_response_plan null',
      'P1 operations runbook null',
      'P2 operations observability_plan null',
    ]);
  });

  test('a web app has five base documents, and three more for each of auth and payments', async () => {
    const list = await project().json(['docs', 'web_app', '--features', 'auth', '--features', 'payments']);
    expect(ids(from(list, null))).toEqual([
      'api_contract',
      'prd',
      'runbook',
      'security_privacy_review',
      'ui_ux_spec',
    ]);
    expect(ids(from(list, 'auth'))).toEqual(['auth_design', 'rbac_spec', 'session_management_spec']);
    expect(ids(from(list, 'payments'))).toEqual([
      'payment_integration_spec',
      'pci_compliance_checklist',
      'refund_policy',
    ]);
  });

  test('with no archetype, lists them with their features', async () => {
    const here = project();
    expect((await here.run(['docs'])).stdout).toContain(
      'features: auth, payments, realtime, i18n, pwa, analytics\n',
    );
    const { features } = (await here.json(['docs'])).archetypes.find(({ id }) => id === 'video_game');
    expect(features.find(({ id }) => id === 'telemetry').conflictsWith).toEqual(['offline_only']);
  });

  test('text gives the rationale, the prompt and the chain that brought a document in', async () => {
    expect((await project().run(['docs', 'video_game', '--features', 'live_services'])).stdout).toMatch(
      /P1 {2}Analytics Tracking Plan .* from live_services → telemetry\n {4}Without it: The same action.*\n {4}Prompt: List each event/,
    );
  });

  test('a document that two features add is listed once, the same way in either order', async () => {
    const [one, other] = await Promise.all(
      ['event_driven,async_jobs', 'async_jobs,event_driven'].map((features) =>
        project().json(['docs', 'backend_service', '--features', features]),
      ),
    );
    expect(one).toEqual(other);
    expect(one.documents.filter(({ id }) => id === 'dead_letter_handling')).toHaveLength(1);
  });

  test('standardDocs gives what the command prints', async () => {
    const here = project();
    expect(await standardDocs({ type: 'iot', features: ['ota'], cwd: here.root })).toEqual(
      await here.json(['docs', 'iot', '--features', 'ota']),
    );
  });

  test.each([
    [['webapp'], 'Unknown archetype "webapp". Did you mean web_app?'],
    [['web_app', '--features', 'paymnets'], 'Unknown web_app feature "paymnets". Did you mean payments?'],
    [
      ['video_game', '--features', 'offline_only,live_services'],
      'telemetry (brought in by live_services → telemetry) conflicts with offline_only; leave out live_services or offline_only.',
    ],
    [['--features', 'auth'], '--features needs an archetype; run `specgraph docs` to list them.'],
    [['web_app', '--strict'], '--strict needs --audit; add it.'],
  ])('%j exits 2 with one sentence', async (args, message) => {
    expect(await project().run(['docs', ...args])).toEqual({
      code: 2,
      stdout: '',
      stderr: `specgraph: ${message}\n`,
    });
  });
});

describe("a project's own archetypes", () => {
  const FILE = '.specgraph/archetypes/own.yaml';

  test('the example in the manual extends, omits, changes and adds', async () => {
    const [, example] = /```yaml\n([^`]+)```/.exec(
      readFileSync(join(ROOT, 'docs/required-documents.md'), 'utf8'),
    );
    const list = await project({ [FILE]: example }).json(['docs', 'payments_service', '--features', 'cards']);
    expect(ids(from(list, null))).toEqual([
      'api_contract',
      'architecture_overview',
      'data_model',
      'incident_response_plan',
      'runbook',
      'settlement_calendar',
      'slo',
    ]);
    expect(list.documents.find(({ id }) => id === 'runbook')).toMatchObject({
      priority: 'P0',
      title: 'Runbook',
    });
    expect(list.features).toContainEqual({ id: 'payments', chain: ['cards', 'payments'] });
  });

  test('a base document wins over the same one from a feature, and a ring of features ends', async () => {
    const own = lines(
      'id: web_app',
      'base_documents: [slo]',
      'features:',
      '  - { id: a, implies: [b], adds_documents: [{ id: slo, priority: P2 }] }',
      '  - { id: b, implies: [a] }',
    );
    expect(
      (await project({ [FILE]: own }).json(['docs', 'web_app', '--features', 'b'])).documents,
    ).toMatchObject([{ id: 'slo', priority: 'P1', feature: null }]);
  });

  test.each([
    ['base_documents: [runbok]', '2: Unknown document "runbok". Did you mean runbook?'],
    [
      'base_documents: [{ id: memo, title: Memo }]',
      '2: Unknown document "memo". To define it, add priority, category, rationale and prompt_snippet.',
    ],
    ['base_documnets: [prd]', '2: Unknown key "base_documnets". Did you mean base_documents?'],
    ['extends: webapp', '2: Unknown archetype "webapp". Did you mean web_app?'],
    [
      'extends: web_app\nfeatures:\n  - id: sso\n    implies: [atuh]',
      '5: Unknown feature "atuh". Did you mean auth?',
    ],
    ['base_documents:\n  - prd\n  - prd', '4: prd is listed twice. Keep one of the two.'],
    ['base_documents: [../../notes]', '2: base_documents.0.id is "../../notes", which is not allowed'],
    ['name: Empty', '1: own asks for no document.'],
    ['id: again', '2: Duplicate key "id" in YAML.'],
  ])('%j is refused on its line', async (rest, message) => {
    const { code, stderr } = await project({ [FILE]: `id: own\n${rest}\n` }).run(['docs']);
    expect(code).toBe(2);
    expect(stderr).toContain(`${FILE}:${message}`);
  });
});
