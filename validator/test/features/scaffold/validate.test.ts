import { expect, test } from 'vitest';
import { brief } from '../../support/project.js';
import { ARCHITECTURES, EVERY_CAPABILITY, service } from './service.js';

test.each(ARCHITECTURES)(
  'a %s service passes validate --strict, bare and with every capability',
  async (architecture) => {
    const p = await service('--arch', architecture);
    for (const capabilities of [1, 9]) {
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
