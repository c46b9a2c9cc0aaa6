// The entry point. It imports nothing up front, because the edit hook runs after every edit.

const args = process.argv.slice(2);

if (args.length === 2 && args[0] === 'hook' && (args[1] === 'post-edit' || args[1] === 'session-start')) {
  const event = args[1];
  // A hook must never get in the way, even when the bundle is damaged.
  import('./hook/run-hook.js').then(({ runHook }) => runHook(event)).catch(() => undefined);
} else {
  // A reader that has seen enough, such as `head`, is no error.
  process.stdout.on('error', (error: NodeJS.ErrnoException) =>
    process.exit(error.code === 'EPIPE' ? undefined : 2),
  );
  import('./run.js')
    .then(({ run }) => run(args))
    .catch(() => {
      console.error('specgraph: this copy is incomplete; install it again.');
      process.exitCode = 2;
    });
}
