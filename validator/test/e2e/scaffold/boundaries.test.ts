import { expect, test } from 'vitest';
import { brief } from '../../support/project.js';
import { ARCHITECTURES, EVERY_CAPABILITY, service } from '../../features/scaffold/service.js';

test.each(ARCHITECTURES)(
  'a %s service passes validate --strict, bare and with every capability',
  async (architecture) => {
    const p = await service('--arch', architecture);
    for (const capabilities of [1, 10]) {
      const { findings, specs } = await p.validate('--strict');
      expect(brief(findings)).toEqual([]);
      expect(specs.map(({ format }) => format).sort()).toEqual(['architecture', 'capabilities']);
      expect(specs.find(({ format }) => format === 'capabilities').metrics).toMatchObject({ capabilities });
      await p.add(EVERY_CAPABILITY);
    }
  },
);

test.each([
  ['hexagonal', 'src/domain/note.ts', '../adapter/note-view.js'],
  ['layered', 'src/handler/note-view.ts', '../repository/memory-note-repository.js'],
  ['clean', 'src/usecase/note-service.ts', '../infrastructure/storage/memory-note-repository.js'],
  ['flat', 'src/note.ts', '../test/serve.js'],
])(
  'in a %s service, a forbidden import in %s is reported on its line',
  async (architecture, file, specifier) => {
    const p = await service('--arch', architecture, '--cap', 'http-api');
    const line = p.read(file).split('\n').length;
    p.edit(file, (text) => `${text}import '${specifier}';\n`);
    expect(await p.findings('forbidden-import')).toEqual([expect.stringContaining(`ISSUE ${file}:${line} `)]);
  },
);

test.each([
  ['hexagonal', 'internal/domain/note.go', 'internal/adapter/storage'],
  ['layered', 'internal/handler/httpapi/server.go', 'internal/repository'],
  ['clean', 'internal/usecase/note_service.go', 'internal/infrastructure/storage'],
])('in a %s Go service, a forbidden import in %s is the one finding', async (architecture, file, folder) => {
  const p = await service('--go', '1.25', '--arch', architecture, '--cap', 'http-api');
  p.edit(file, (text) => text.replace('import (\n', `import (\n\t_ "example.com/project/${folder}"\n`));
  const { findings } = await p.validate('--strict');
  expect(findings).toMatchObject([{ rule: 'forbidden-import', severity: 'ISSUE', file, line: 4 }]);
});
