import type { Example } from '../rule.js';

/** A project of two components with these files added or replaced, and more lines for its config. */
export function layeredExample(files: Example = {}, moreConfig = ''): Example {
  return {
    'specgraph.yaml': `components:
  - name: storage
    in: [src/storage/**]
    may_depend_on: [domain]
  - name: domain
    in: [src/domain/**]
${moreConfig}`,
    'src/domain/order.ts': 'export interface Order {}',
    'src/storage/orders.ts': "import type { Order } from '../domain/order.js';",
    ...files,
  };
}

/** A project of one file, with one threshold set low enough to show. */
export function moduleExample(code: string, threshold?: string): Example {
  const thresholds = threshold ? `thresholds: { ${threshold} }\n` : '';
  return { 'specgraph.yaml': `components: [{ name: app, in: src }]\n${thresholds}`, 'src/orders.ts': code };
}
