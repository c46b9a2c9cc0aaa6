import { confirm, intro, isCancel, log, multiselect, outro, select, text } from '@clack/prompts';
import { LANGUAGES, loadLanguage } from '../../features/scaffold/catalog.js';
import { faultOfFolder, moduleOf, serviceName, type CreateRequest } from '../../features/scaffold/create.js';
import type { Language } from '../../features/scaffold/manifests.js';
import { offerOf } from '../../features/scaffold/offer.js';
import { closedGate, detectRuntime, type Runtime } from '../../features/scaffold/runtime.js';
import { selectCapabilities, suggestionsFor } from '../../features/scaffold/select.js';
import { CannotRun, messageOf } from '../../model/cannot-run.js';
import { listOf } from '../../model/phrases.js';
import { columns } from '../../report/terminal.js';

/** Questions are not the result, so they stay off stdout. */
const ON_STDERR = { output: process.stderr };

const cancelled = (): CannotRun => new CannotRun('Cancelled; nothing was written.');

async function answerTo<T>(question: Promise<T>): Promise<Exclude<T, symbol>> {
  const answer = await question;
  if (isCancel(answer)) throw cancelled();
  // The only symbol that a prompt gives is the one for cancelling.
  return answer as Exclude<T, symbol>;
}

/** A hint shows on the focused option alone, but choosing takes reading them all. */
function optionsOf(rows: [name: string, description: string][]): { value: string; label: string }[] {
  const labels = columns(rows);
  return rows.map(([value], at) => ({ value, label: labels[at] ?? value }));
}

function askFolder(cwd: string): Promise<string> {
  const validate = (typed = ''): string | undefined => faultOfFolder(cwd, typed);
  return answerTo(
    text({ ...ON_STDERR, message: 'Name of the service', placeholder: 'order-service', validate }),
  );
}

async function askLanguage(initialValue: string): Promise<Language> {
  const options = optionsOf(LANGUAGES.map((id) => [id, loadLanguage(id).summary]));
  return loadLanguage(await answerTo(select({ ...ON_STDERR, message: 'Language', options, initialValue })));
}

async function askModule(language: Language, name: string): Promise<string | undefined> {
  if (!language.adapter.packages) return undefined;
  const validate = (typed?: string): string | undefined => {
    try {
      return void moduleOf(language, name, typed || undefined);
    } catch (error) {
      return messageOf(error);
    }
  };
  const defaultValue = `example.com/${name}`;
  return answerTo(
    text({ ...ON_STDERR, message: 'Module path', placeholder: defaultValue, defaultValue, validate }),
  );
}

function askArchitecture(language: Language): Promise<string> {
  const options = optionsOf(language.architectures.map(({ id, best_for }) => [id, best_for]));
  const initialValue = language.default_architecture;
  return answerTo(select({ ...ON_STDERR, message: 'Architecture', options, initialValue }));
}

function askSome(message: string, rows: [string, string][]): Promise<string[]> {
  return answerTo(multiselect({ ...ON_STDERR, message, options: optionsOf(rows), required: false }));
}

async function askCapabilities(language: Language, runtime: Runtime, given: string[]): Promise<string[]> {
  const isOpen = ({ name }: { name: string }): boolean =>
    !selectCapabilities(language, [name]).some(({ feature }) => closedGate(language, feature, runtime));
  const all = offerOf(language).capabilities;
  const offered = all.filter(isOpen);
  const closed = all.filter((capability) => !isOpen(capability)).map(({ name }) => name);
  if (closed.length)
    log.warn(`${language.runtime.name} ${runtime.version} is too old for ${listOf(closed)}`, ON_STDERR);
  const chosen =
    given.length || !offered.length
      ? given
      : await askSome(
          'Capabilities (what they require comes with them)',
          offered.map(({ name, summary }) => [name, summary]),
        );
  const suggestions = suggestionsFor(language, selectCapabilities(language, chosen)).filter(isOpen);
  const rows = suggestions.map(({ name, reason }): [string, string] => [name, reason]);
  return rows.length ? [...chosen, ...(await askSome('You may also want', rows))] : chosen;
}

/** Asks for what the command line left out, and for a last yes. */
export async function completeByAsking(
  request: CreateRequest,
  asksLanguage: boolean,
): Promise<CreateRequest> {
  const { cwd } = request;
  // What was typed is checked before the user answers anything.
  const fault = request.folder && faultOfFolder(cwd, request.folder);
  if (fault) throw new CannotRun(fault);
  selectCapabilities(request.language, request.capabilities);

  intro('A new service', ON_STDERR);
  const folder = request.folder || (await askFolder(cwd));
  const language = asksLanguage ? await askLanguage(request.language.id) : request.language;
  const runtime = await detectRuntime(language, request.versions);
  const module = request.module ?? (await askModule(language, serviceName(cwd, folder)));
  const architecture = request.architecture ?? (await askArchitecture(language));
  const capabilities = await askCapabilities(language, runtime, request.capabilities);
  const all = selectCapabilities(language, capabilities).map(({ feature }) => feature.id);
  log.info(
    `${folder}: ${language.title}, ${architecture}, with ${listOf(all) || 'no capability'}`,
    ON_STDERR,
  );
  if (!request.dryRun && !(await answerTo(confirm({ ...ON_STDERR, message: 'Create it?' }))))
    throw cancelled();
  const flags = [
    `--language ${language.id}`,
    ...(module ? [`--module ${module}`] : []),
    `--arch ${architecture}`,
    ...(capabilities.length ? [`--cap ${capabilities.join()}`] : []),
  ];
  outro(`specgraph scaffold new ${folder} ${flags.join(' ')} --yes`, ON_STDERR);
  return { ...request, folder, language, module, architecture, capabilities };
}
