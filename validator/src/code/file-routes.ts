import type { CodeSymbol, Route } from './facts.js';

export const HTTP_METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'];

/** Next.js and SvelteKit: `app/api/users/[id]/route.ts`, `src/routes/api/users/+server.ts`. */
const HANDLER_FILE = /(?:^|\/)(?:app\/((?:.*\/)?)route|routes\/((?:.*\/)?)\+server)\.[jt]sx?$/;
const PAGES_API = /(?:^|\/)pages\/(api\/.*)\.[jt]sx?$/;
/** A folder such as `(admin)`, which is not part of the URL. */
const ROUTE_GROUP = /^\(.*\)$/;

const urlOf = (folders: string): string =>
  `/${folders
    .split('/')
    .filter((part) => part && part !== 'index' && !ROUTE_GROUP.test(part))
    .join('/')}`;

/** The routes that a file serves because of where it lies. */
export function routesByPath(path: string, symbols: readonly CodeSymbol[]): Route[] {
  const page = PAGES_API.exec(path)?.[1];
  if (page) return [{ method: 'ANY', path: urlOf(page), line: 1 }];
  const handler = HANDLER_FILE.exec(path);
  if (!handler) return [];
  return symbols
    .filter(({ name, exported }) => exported && HTTP_METHODS.includes(name))
    .map(({ name, line }) => ({ method: name, path: urlOf(handler[1] ?? handler[2] ?? ''), line }));
}
