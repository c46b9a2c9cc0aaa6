// A small editor for the tests and the benchmark: it starts the language server and types into files.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createMessageConnection, type PublishDiagnosticsParams } from 'vscode-languageserver/node.js';

type Diagnostics = PublishDiagnosticsParams['diagnostics'];

export interface Editor {
  pid: number;
  uriOf(file: string): string;
  /** Opens the file with this text, or replaces the text that it has. */
  type(file: string, text: string): void;
  close(file: string): void;
  ask<T>(method: string, params: object): Promise<T>;
  /** What each file shows now, by its URI. */
  shown: Map<string, Diagnostics>;
  /** Waits until a file's diagnostics pass the test. */
  diagnostics(file: string, test: (shown: Diagnostics) => boolean): Promise<Diagnostics>;
  /** Gives the server's exit code. */
  quit(): Promise<number | null>;
}

const BINARY = fileURLToPath(new URL('../../bin/specgraph', import.meta.url));

export async function startEditor(root: string, env: NodeJS.ProcessEnv, folders = ['']): Promise<Editor> {
  const server = spawn(process.execPath, [BINARY, 'lsp', '--stdio'], {
    env,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const exit = new Promise<number | null>((done) => server.on('exit', done));
  const connection = createMessageConnection(server.stdout, server.stdin);
  const uriOf = (file: string): string => pathToFileURL(join(root, file)).href;
  const [shown, versions, waiting] = [
    new Map<string, Diagnostics>(),
    new Map<string, number>(),
    new Set<() => void>(),
  ];
  connection.onNotification(
    'textDocument/publishDiagnostics',
    ({ uri, diagnostics }: PublishDiagnosticsParams) => {
      shown.set(uri, diagnostics);
      for (const look of waiting) look();
    },
  );
  connection.listen();
  const workspaceFolders = folders.map((name) => ({ name, uri: uriOf(name) }));
  await connection.sendRequest('initialize', { processId: process.pid, capabilities: {}, workspaceFolders });
  await connection.sendNotification('initialized', {});

  return {
    pid: server.pid ?? 0,
    uriOf,
    shown,
    type(file, text) {
      const [uri, version] = [uriOf(file), (versions.get(file) ?? 0) + 1];
      versions.set(file, version);
      void (version === 1
        ? connection.sendNotification('textDocument/didOpen', {
            textDocument: { uri, version, languageId: '', text },
          })
        : connection.sendNotification('textDocument/didChange', {
            textDocument: { uri, version },
            contentChanges: [{ text }],
          }));
    },
    close(file) {
      versions.delete(file);
      void connection.sendNotification('textDocument/didClose', { textDocument: { uri: uriOf(file) } });
    },
    ask: (method, params) => connection.sendRequest(method, params),
    diagnostics: (file, test) =>
      new Promise((done) => {
        const look = (): void => {
          const now = shown.get(uriOf(file)) ?? [];
          if (test(now) && waiting.delete(look)) done(now);
        };
        waiting.add(look);
        look();
      }),
    async quit() {
      await connection.sendRequest('shutdown');
      await connection.sendNotification('exit');
      return exit.finally(() => connection.dispose());
    },
  };
}
