// Starts the language server that this extension carries, on the editor's own Node.
import type { ExtensionContext } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';

/** Specs first; in the rest, comments can cite them. */
const LANGUAGES = [
  ...['markdown', 'yaml', 'json', 'javascript', 'javascriptreact', 'typescript', 'typescriptreact', 'vue'],
  ...[
    'svelte',
    'python',
    'go',
    'rust',
    'java',
    'kotlin',
    'csharp',
    'ruby',
    'php',
    'swift',
    'dart',
    'c',
    'cpp',
  ],
];

export async function activate(context: ExtensionContext): Promise<void> {
  const client = new LanguageClient(
    'specgraph',
    { module: context.asAbsolutePath('bin/specgraph'), args: ['lsp'], transport: TransportKind.stdio },
    { documentSelector: LANGUAGES.map((language) => ({ scheme: 'file', language })) },
  );
  context.subscriptions.push(client);
  await client.start();
}
