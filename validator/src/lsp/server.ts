// The language server: each request calls one function of features/editor, and words the answer for the protocol.
import {
  CodeActionKind,
  CompletionItemKind,
  createConnection,
  LSPErrorCodes,
  ResponseError,
  TextDocuments,
  TextDocumentSyncKind,
  type CodeAction,
  type CodeActionParams,
  type Connection,
  type Location,
  type Position,
  type ServerCapabilities,
} from 'vscode-languageserver/node.js';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { citingActions } from '../features/editor/cite.js';
import { hoverText, lensesIn } from '../features/editor/describe.js';
import { actionsFor, type Action } from '../features/editor/findings.js';
import { definitionsOf, referencesTo, targetAt } from '../features/editor/navigate.js';
import { completionsAt, renamableAt, renameAt } from '../features/editor/rewrite.js';
import type { Cursor } from '../features/editor/spans.js';
import { sourceFileAt } from '../code/source-files.js';
import { CannotRun } from '../model/cannot-run.js';
import { uniqueBy } from '../model/collections.js';
import { bundle } from '../workspace/installation.js';
import { diagnosticOf, keepDiagnostics } from './diagnostics.js';
import { createSites, locationOf, rangeOf, workspaceEditOf, type Site, type Sites } from './places.js';
import { documentSymbols, workspaceSymbols } from './symbols.js';

/** Its argument is a list of locations; the editor is asked to show one. */
const SHOW = 'specgraph.show';
const MOST_OFFERED = 12;

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  completionProvider: { triggerCharacters: ['-', '.', '['] },
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: { label: 'specgraph' },
  workspaceSymbolProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  codeLensProvider: {},
  executeCommandProvider: { commands: [SHOW] },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

interface AboutDocument {
  textDocument: { uri: string };
  position?: Position;
}

/** A broken config has its diagnostic, so a request says nothing more of it. */
function silent(error: unknown): null {
  if (error instanceof CannotRun) return null;
  throw error;
}

function refuse(error: unknown): never {
  throw error instanceof CannotRun ? new ResponseError(LSPErrorCodes.RequestFailed, error.message) : error;
}

async function codeActions(site: Site, { file }: Cursor, { range }: CodeActionParams): Promise<CodeAction[]> {
  if (sourceFileAt(file)) return [];
  const project = await site.session.project();
  const codeAction = ({ title, edits, isPreferred, toFillIn }: Action): CodeAction => ({
    title,
    isPreferred,
    kind: CodeActionKind.QuickFix,
    edit: workspaceEditOf(site, edits),
    command: toFillIn && { title, command: SHOW, arguments: [[locationOf(site, toFillIn)]] },
  });
  const isInRange = (line: number): boolean => range.start.line < line && line <= range.end.line + 1;
  const actions: CodeAction[] = [];
  for (const finding of (await site.session.outcome(file)).findings) {
    if (finding.file !== file || !isInRange(finding.line)) continue;
    const diagnostics = [diagnosticOf(finding, project)];
    for (const action of await actionsFor(finding, project))
      actions.push({ ...codeAction(action), diagnostics });
  }
  actions.push(...(await citingActions(project, { file, line: range.start.line + 1 })).map(codeAction));
  return uniqueBy(actions, ({ edit }) => JSON.stringify(edit));
}

function answerRequests(connection: Connection, sites: Sites): void {
  const inFile =
    <P extends AboutDocument, R>(
      answer: (site: Site, cursor: Cursor, params: P) => Promise<R | undefined>,
      onError: (error: unknown) => null = silent,
    ) =>
    async (params: P): Promise<R | null> => {
      const site = sites.of(params.textDocument.uri);
      const { line = 0, character: column = 0 } = params.position ?? {};
      return (
        (site && (await answer(site, { file: site.file, line: line + 1, column }, params).catch(onError))) ??
        null
      );
    };

  connection.onHover(
    inFile(async ({ session }, cursor) => {
      const { span, nodes } = (await targetAt(session, cursor)) ?? {};
      if (!span || !nodes) return undefined;
      return { range: rangeOf(span), contents: { kind: 'markdown', value: await hoverText(session, nodes) } };
    }),
  );
  connection.onDefinition(
    inFile(async (site, cursor) => {
      const [target, project] = [await targetAt(site.session, cursor), await site.session.project()];
      return target && definitionsOf(project, target).map((span) => locationOf(site, span));
    }),
  );
  connection.onReferences(
    inFile(async (site, cursor, { context }) => {
      const target = await targetAt(site.session, cursor);
      const spans = target && (await referencesTo(site.session, target, context.includeDeclaration));
      return spans?.map((span) => locationOf(site, span));
    }),
  );
  connection.onCompletion(
    inFile(async ({ session }, cursor) => {
      if (sourceFileAt(cursor.file)) return undefined;
      const { span, nodes } = await completionsAt(session, cursor);
      return nodes.map(({ item, title }, at) => ({
        label: item?.id ?? '',
        detail: title,
        kind: CompletionItemKind.Reference,
        sortText: String(at).padStart(6, '0'),
        textEdit: { range: rangeOf(span), newText: item?.id ?? '' },
      }));
    }),
  );
  connection.onPrepareRename(
    inFile(async ({ session }, cursor) => {
      const found = await renamableAt(session, cursor);
      return found && { range: rangeOf(found), placeholder: found.node.item?.id ?? '' };
    }, refuse),
  );
  connection.onRenameRequest(
    inFile(async (site, cursor, { newName }) => {
      const edits = await renameAt(site.session, cursor, newName.trim());
      return edits.length ? workspaceEditOf(site, edits) : undefined;
    }, refuse),
  );
  connection.onDocumentSymbol(inFile((site, { file }) => documentSymbols(site, file)));
  connection.onWorkspaceSymbol(async ({ query }) => {
    const all = uniqueBy(
      [...sites.folders].flatMap((uri) => sites.of(uri) ?? []),
      ({ session }) => session,
    );
    const found = await Promise.all(all.map((site) => workspaceSymbols(site, query).catch(silent)));
    return found.flatMap((symbols) => symbols ?? []);
  });
  connection.onCodeAction(inFile(codeActions));
  connection.onCodeLens(
    inFile(async (site, { file }) =>
      (await lensesIn(site.session, file)).map(({ line, title, places }) => ({
        range: rangeOf({ file, line, start: 0, end: 0 }),
        command: {
          title,
          command: SHOW,
          arguments: [
            places.map((place) => locationOf(site, { file: place.file, line: place.line, start: 0, end: 0 })),
          ],
        },
      })),
    ),
  );
}

async function show(connection: Connection, locations: Location[]): Promise<void> {
  const offers = locations.slice(0, MOST_OFFERED).map((location) => ({
    location,
    title: `${decodeURIComponent(location.uri).split('/').at(-1)}:${location.range.start.line + 1}`,
  }));
  const chosen =
    offers.length > 1 ? await connection.window.showInformationMessage('Go to', ...offers) : offers[0];
  const { uri, range } = offers.find(({ title }) => title === chosen?.title)?.location ?? {};
  if (uri) await connection.window.showDocument({ uri, selection: range, takeFocus: true });
}

export function serve(): void {
  const connection = createConnection(process.stdin, process.stdout);
  const [documents, sites] = [new TextDocuments(TextDocument), createSites()];
  connection.onInitialize(({ workspaceFolders, rootUri, capabilities }) => {
    for (const uri of workspaceFolders?.map((folder) => folder.uri) ?? [rootUri])
      if (uri) sites.folders.add(uri);
    connection.onExecuteCommand(({ arguments: [locations] = [] }) =>
      capabilities.window?.showDocument?.support ? show(connection, locations as Location[]) : undefined,
    );
    connection.onInitialized(() => {
      if (!capabilities.workspace?.workspaceFolders) return;
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        for (const { uri } of removed) sites.folders.delete(uri);
        for (const { uri } of added) sites.folders.add(uri);
      });
    });
    return { capabilities: CAPABILITIES, serverInfo: { name: 'specgraph', version: bundle?.version } };
  });
  keepDiagnostics(connection, documents, sites);
  answerRequests(connection, sites);
  documents.listen(connection);
  connection.listen();
}
