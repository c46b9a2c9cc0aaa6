import { writeFiles, type Case } from '../case.js';

const LAYERS = 10;
const FILES_PER_LAYER = 500;
const FUNCTIONS_PER_FILE = 12;

function source(layer: number, file: number): string {
  const functions = Array.from(
    { length: FUNCTIONS_PER_FILE },
    (_, at) => `/** Sums the open orders of batch ${layer}.${file}.${at}. */
export async function total${at}(store: Store, limit = ${file}): Promise<number> {
  const orders = await store.list({ state: 'open', limit });
  if (orders.length === 0) return 0;
  return orders.reduce((sum, order) => sum + order.price * order.count, 0);
}
`,
  );
  return `import type { Store } from '../layer${Math.max(0, layer - 1)}/file${file}.js';\n\n${functions.join('\n')}`;
}

const boundaries: Case = (folder) => {
  const layers = Array.from({ length: LAYERS }, (_, layer) => layer);
  const components = layers.map(
    (layer) =>
      `  - { name: layer${layer}, in: src/layer${layer}, may_depend_on: [${layer ? `layer${layer - 1}` : ''}] }`,
  );
  writeFiles(folder, [['specgraph.yaml', `components:\n${components.join('\n')}\n`]]);
  for (const layer of layers) {
    writeFiles(
      folder,
      Array.from({ length: FILES_PER_LAYER }, (_, file) => [
        `src/layer${layer}/file${file}.ts`,
        source(layer, file),
      ]),
    );
  }
  const [name, args] = ['boundaries of 5,000 source files', ['validate']];
  return [
    { name: `${name}, cold`, args, cold: true, repeats: 1, mark: { seconds: 20, megabytes: 500 } },
    { name: `${name}, cached`, args, repeats: 3 },
  ];
};

export default boundaries;
