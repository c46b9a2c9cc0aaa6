import { expect, test } from 'vitest';
import { lines } from '../support/project.js';
import { codebase } from './support.js';

const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, '']));

/** `expected` has, for each specifier, its files or its kind. Python's names follow a space. */
async function expectTargets(files, from, expected) {
  const code = await codebase(files);
  const found = {};
  for (const written of Object.keys(expected)) {
    const [specifier, ...names] = written.split(' ');
    const target = await code.resolve(from, specifier, names);
    found[written] = target.files?.join(' ') ?? `${target.kind} ${target.name ?? target.path ?? ''}`.trim();
  }
  expect(found).toEqual(expected);
}

test('relative paths, aliases and packages in TypeScript', () =>
  expectTargets(
    {
      ...empty('web/src/a.ts', 'web/src/b/index.tsx', 'web/src/style.css', 'web/lib/c.js'),
      'base.json':
        '{ /* shared */ "compilerOptions": { "baseUrl": "web", "paths": { "@/*": ["src/*"], }, }, }',
      'web/tsconfig.json': '{ "extends": "../base" }',
    },
    'web/src/main.ts',
    {
      './a.js': 'web/src/a.ts',
      './b': 'web/src/b/index.tsx',
      './style.css?inline': 'web/src/style.css',
      './gone.js': 'missing web/src/gone.js',
      '../../../outside.js': 'unknown',
      '@/a': 'web/src/a.ts',
      '@/gone': 'missing web/src/gone',
      'lib/c': 'web/lib/c.js',
      '@scope/kit/deep': 'package @scope/kit',
      'fs/promises': 'builtin',
      'https://example.com/x.js': 'unknown',
    },
  ));

test('workspace packages lead to their sources, not their builds', () =>
  expectTargets(
    {
      ...empty('libs/db/src/main.ts', 'libs/db/src/tables/user.ts', 'app/src/own.ts'),
      'libs/db/package.json':
        '{ "name": "@shop/db", "exports": { ".": { "import": "./dist/main.js" }, "./*": "./dist/tables/*.js" } }',
      'app/package.json': '{ "imports": { "#/*": "./src/*.js" } }',
      'app/tsconfig.json':
        '{ "extends": "./tsconfig.json", "references": [{ "path": "./tsconfig.app.json" }] }',
      'app/tsconfig.app.json': '{ "compilerOptions": { "paths": { "own": ["./src/own"] } } }',
    },
    'app/src/x.ts',
    {
      '@shop/db': 'libs/db/src/main.ts',
      '@shop/db/user': 'libs/db/src/tables/user.ts',
      '#/own': 'app/src/own.ts',
      own: 'app/src/own.ts',
    },
  ));

test('Python packages', () =>
  expectTargets(
    empty('src/shop/__init__.py', 'src/shop/db.py', 'src/shop/web/views.py', 'src/shop/web/redis.py'),
    'src/shop/web/views.py',
    {
      'shop.db': 'src/shop/db.py',
      'shop db VERSION': 'src/shop/db.py src/shop/__init__.py',
      '..db Pool': 'src/shop/db.py',
      '. redis': 'src/shop/web/redis.py',
      redis: 'package redis',
      'shop.gone': 'missing src/shop/gone',
      'os.path': 'builtin',
    },
  ));

test('Go module paths', () =>
  expectTargets(
    {
      ...empty('api/db/a.go', 'api/db/b.go', 'api/db/a_test.go'),
      'api/go.mod': lines(
        'module example.com/shop',
        'require (',
        '\tgithub.com/go-chi/chi/v5 v5.0.0 // indirect',
        ')',
      ),
    },
    'api/main.go',
    {
      'example.com/shop/db': 'api/db/a.go api/db/b.go',
      'example.com/shop/gone': 'missing api/gone',
      'example.com/shopping/db': 'package example.com/shopping/db',
      'github.com/go-chi/chi/v5/middleware': 'package github.com/go-chi/chi/v5',
      'net/http': 'builtin',
    },
  ));

test('Rust modules and crates', () =>
  expectTargets(
    {
      ...empty(
        'src/lib.rs',
        'src/db/mod.rs',
        'src/db/pool.rs',
        'src/web.rs',
        'src/web/cart.rs',
        'src/web/cart/tax.rs',
        'kit/src/lib.rs',
      ),
      'kit/Cargo.toml': '[package]\nname = "shop-kit"',
    },
    'src/web/cart.rs',
    {
      'crate::db::pool::Pool': 'src/db/pool.rs',
      'crate::Error': 'src/lib.rs',
      'super::State': 'src/web.rs',
      'super::super::db': 'src/db/mod.rs',
      'tax::rate': 'src/web/cart/tax.rs',
      'shop_kit::Id': 'kit/src/lib.rs',
      'serde::Serialize': 'package serde',
      'std::fmt': 'builtin',
    },
  ));

test('Java packages', () =>
  expectTargets(empty('src/com/shop/db/A.java', 'src/com/shop/db/B.java'), 'src/com/shop/Main.java', {
    'com.shop.db.A.Inner': 'src/com/shop/db/A.java',
    'com.shop.db.*': 'src/com/shop/db/A.java src/com/shop/db/B.java',
    'com.shop.db.Gone': 'missing src/com/shop/db/Gone.java',
    'org.other.db.A': 'package org.other.db',
    'java.util.List': 'builtin',
  }));

test('manifests give their dependencies, and a broken one is passed over', async () => {
  const code = await codebase({
    'Cargo.toml': '[dependencies]\nserde = { version = "1" }\n[target.x.dev-dependencies]\ninsta = "1"',
    'Package.swift': '.package(url: "https://example.com/vapor/vapor.git", from: "4.0.0")',
    'broken/package.json': '{',
    'broken/pyproject.toml': '[',
    'build.gradle': "testImplementation 'org.junit:junit:5'",
    'package.json': '{ "dependencies": { "zod": "^4" }, "devDependencies": { "tsx": "4" } }',
    'pom.xml': '<dependency><artifactId>guava</artifactId></dependency>',
    'py/pyproject.toml':
      '[project]\ndependencies = ["fastapi[all]>=1"]\n[tool.poetry.group.dev.dependencies]\npytest = "8"',
    'requirements/base.txt': lines('# pinned', '-r other.txt', 'Flask_Login==0.6', 'httpx'),
  });
  const names = ({ dependencies }) =>
    dependencies.map(({ name, isDev }) => name + (isDev ? '(dev)' : '')).join(' ');
  expect((await code.manifests()).map((manifest) => `${manifest.path}: ${names(manifest)}`)).toEqual([
    'Cargo.toml: serde insta(dev)',
    'Package.swift: vapor',
    'build.gradle: junit(dev)',
    'package.json: zod tsx(dev)',
    'pom.xml: guava',
    'py/pyproject.toml: fastapi pytest(dev)',
    'requirements/base.txt: Flask_Login httpx',
  ]);
  const owners = await Promise.all(['py/a/b.py', 'py/b.ts', 'c.py'].map((path) => code.packageOf(path)));
  expect(owners.map(({ path }) => path)).toEqual([
    'py/pyproject.toml',
    'package.json',
    'requirements/base.txt',
  ]);
});
