// Starts the language server that this extension carries, on the editor's own Node.
import { commands, window, type ExtensionContext } from 'vscode';
import { LanguageClient, TransportKind, type Location } from 'vscode-languageclient/node';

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
  const client: LanguageClient = new LanguageClient(
    'specgraph',
    { module: context.asAbsolutePath('bin/specgraph'), args: ['lsp'], transport: TransportKind.stdio },
    {
      documentSelector: LANGUAGES.map((language) => ({ scheme: 'file', language })),
      middleware: {
        // The server's one command shows places. It can only offer several as buttons; here they can be peeked at.
        executeCommand(command, args, next) {
          const places = (args[0] as Location[]).map(client.protocol2CodeConverter.asLocation);
          const editor = window.activeTextEditor;
          return editor && places.length > 1
            ? commands.executeCommand(
                'editor.action.peekLocations',
                editor.document.uri,
                editor.selection.active,
                places,
              )
            : next(command, args);
        },
      },
    },
  );
  context.subscriptions.push(client);
  await client.start();
}
