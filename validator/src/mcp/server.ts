import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import * as z from 'zod';
import { inspectCapability } from '../features/capabilities/inspect.js';
import { searchCapabilities } from '../features/capabilities/search.js';
import { impact } from '../check/impact.js';
import { validate } from '../check/validate.js';
import { standardDocs } from '../features/documents/standard-docs.js';
import { openProject, type Project } from '../project/project.js';
import { recall } from '../features/knowledge/select.js';
import { CannotRun } from '../model/cannot-run.js';
import { reportCuts, withinSize, type Cut } from './within-size.js';
import { bundle } from '../workspace/installation.js';
import { openWorkspace } from '../workspace/workspace.js';

const all = z
  .boolean()
  .optional()
  .describe('The whole result, however long; by default it is cut to 20,000 characters');

const texts = (about: string): z.ZodOptional<z.ZodArray<z.ZodString>> =>
  z.array(z.string()).optional().describe(about);

/** Serves read-only tools over standard input and output. Each call reads the files afresh. */
export async function serve(cwd: string): Promise<void> {
  const server = new McpServer({ name: 'specgraph', version: bundle?.version ?? 'unbundled' });
  const project = (): Promise<Project> => openProject(openWorkspace(cwd));

  function tool<T extends z.ZodObject, R extends object>(
    name: string,
    description: string,
    input: T,
    run: (input: z.output<T>) => Promise<R>,
    cut?: (result: R) => Cut<R>[],
  ): void {
    const inputSchema: z.ZodObject = input.extend({ all });
    server.registerTool(
      name,
      { description, inputSchema, annotations: { readOnlyHint: true, openWorldHint: false } },
      async (given) => {
        const whole = { schemaVersion: 1, ...(await run(input.parse(given))) };
        const result = given.all ? whole : withinSize(whole, cut?.(whole));
        return { content: [{ type: 'text', text: JSON.stringify(result) }], structuredContent: result };
      },
    );
  }

  /** A client may name only what lies in the project that the server was started in. */
  function inside(paths: string[] | undefined): string[] | undefined {
    const workspace = openWorkspace(cwd);
    const stray = paths?.find((path) => workspace.absolute(workspace.locate(path) ?? '..') === undefined);
    if (stray !== undefined) throw new CannotRun(`${stray} lies outside the project.`);
    return paths;
  }

  tool(
    'validate',
    'Check the specs and capability map. Gives each finding with its file, line and fix.',
    z.object({ paths: texts('Spec files or folders; by default all') }),
    async ({ paths }) => {
      const { specs, ...rest } = await validate({ cwd, paths: inside(paths) });
      // The findings first, for a client that shows only the start.
      return { ...rest, specs };
    },
    reportCuts,
  );
  tool(
    'search_capabilities',
    'Find the capabilities that answer a question, such as "do we export CSV?".',
    z.object({ question: z.string(), limit: z.number().int().positive().optional() }),
    (input) => searchCapabilities({ cwd, ...input }),
  );
  tool(
    'inspect_capability',
    'Show one capability with its criteria, code, links and gaps.',
    z.object({ id: z.string() }),
    (input) => inspectCapability({ cwd, ...input }),
  );
  tool(
    'impact',
    'What a change reaches: tasks, requirements, capabilities and checks. By default the change is all that is not committed.',
    z.object({
      ids: texts('Changed items, such as FR-001'),
      files: texts('Changed files'),
      staged: z.boolean().optional(),
      since: z.string().optional().describe('A git ref'),
    }),
    (input) => impact({ cwd, ...input, files: inside(input.files) }),
  );
  tool(
    'load_knowledge',
    "The project's recorded rules, bugs, patterns and decisions.",
    z.object({ query: z.string().optional(), tag: texts('Only these tags') }),
    async (input) => recall(await project(), input),
  );
  tool(
    'get_standard_docs',
    'The documents that a kind of project needs, each with its priority, rationale and prompt.',
    z.object({
      type: z.string().describe('An archetype; an unknown one gets the list'),
      features: texts('Features of that archetype'),
    }),
    async ({ type, features }) => standardDocs({ cwd, type, features }),
  );
  await server.connect(new StdioServerTransport());
}
