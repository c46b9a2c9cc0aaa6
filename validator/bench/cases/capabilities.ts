import { writeFiles, type Case, type Run } from '../case.js';

const idOf = (at: number): string => `area-${at % 50}/report-${at}`;

const entry = (at: number): string => `title: Report ${at}
status: implemented
summary: Sends report ${at} to its owner each week.
intent: Owners should not have to ask.
acceptance:
  - The report arrives on Monday.
agent:
  depends_on: [${at ? idOf(at - 1) : ''}]
  implementation:
    references: [src/report.ts]
  verification:
    automated:
      - description: Runs the tests.
        command: npm test
    manual:
      - Open the report.
`;

/** One chain through the whole map. The two sizes show how time grows. */
export const chainOf =
  (size: number): Case =>
  (folder) => {
    writeFiles(folder, [['src/report.ts', 'export {};\n']]);
    writeFiles(
      folder,
      Array.from({ length: size }, (_, at) => [`.capabilities/${idOf(at)}.capability.yaml`, entry(at)]),
    );
    return [['validate'], ['search', 'weekly reports for owners'], ['impact', idOf(0)]].map((args): Run => ({
      name: `\`capabilities ${args[0]}\`, a chain of ${size}, cold`,
      args: ['capabilities', ...args],
      cold: true,
      repeats: 3,
      mark: { seconds: 3 },
    }));
  };

export default chainOf(5000);
