import { folderOf, foldersAbove, pathIn } from '../../model/paths.js';
import { packageKey } from '../manifests/manifest.js';
import { filesOr, joinPath, type Layout, type Resolver } from './resolution.js';

const STANDARD_LIBRARY = new Set(
  `__future__ abc argparse array ast asyncio atexit base64 bdb binascii bisect builtins bz2 calendar cgi cmath cmd
  code codecs collections colorsys compileall concurrent configparser contextlib contextvars copy copyreg cProfile csv
  ctypes curses dataclasses datetime dbm decimal difflib dis distutils doctest email encodings ensurepip enum errno
  faulthandler fcntl filecmp fileinput fnmatch fractions ftplib functools gc getopt getpass gettext glob graphlib grp
  gzip hashlib heapq hmac html http imaplib importlib inspect io ipaddress itertools json keyword linecache locale
  logging lzma mailbox marshal math mimetypes mmap msvcrt multiprocessing netrc ntpath numbers operator optparse os
  pathlib pdb pickle pkgutil platform plistlib poplib posixpath pprint profile pstats pty pwd py_compile pydoc queue
  quopri random re readline reprlib resource runpy sched secrets select selectors shelve shlex shutil signal site
  smtplib socket socketserver sqlite3 ssl stat statistics string struct subprocess sys sysconfig syslog tarfile
  tempfile termios textwrap threading time timeit tkinter token tokenize tomllib trace traceback tracemalloc tty turtle
  types typing unicodedata unittest urllib uuid venv warnings wave weakref webbrowser winreg winsound wsgiref xml
  xmlrpc zipapp zipfile zipimport zlib zoneinfo`.split(/\s+/),
);

export function pythonResolver({ sources, manifests }: Layout): Resolver {
  const moduleAt = (path: string): string | undefined =>
    [pathIn(path, '__init__.py'), `${path}.py`, `${path}.pyi`].find((file) => sources.has(file));
  const isPackage = (folder: string): boolean => sources.has(pathIn(folder, '__init__.py'));
  const declared = manifests.filter(({ ecosystem }) => ecosystem === 'python');
  const projects = declared.map(({ folder }) => folder);
  const installed = new Set(
    declared.flatMap(({ dependencies }) => dependencies.map(({ name }) => packageKey(name))),
  );
  for (const { name = '' } of declared) installed.delete(packageKey(name));

  /** `from shop import cart` takes a module if there is one, and otherwise a name from `shop` itself. */
  const filesAt = (path: string, names: readonly string[]): string[] => [
    ...new Set(
      (names.length ? names : ['*']).flatMap((name) => moduleAt(pathIn(path, name)) ?? moduleAt(path) ?? []),
    ),
  ];

  return (from, specifier, names) => {
    const dotted = specifier.replace(/^\.+/, '');
    const path = dotted.replaceAll('.', '/');
    const dots = specifier.length - dotted.length;
    if (dots) {
      const target = joinPath(folderOf(from), '../'.repeat(dots - 1), path);
      return filesOr(filesAt(target, names), target);
    }
    const [top = ''] = dotted.split('.', 1);
    if (STANDARD_LIBRARY.has(top)) return { kind: 'builtin' };
    // A project's own `redis.py` does not hide the installed package from the code around it.
    if (installed.has(packageKey(top))) return { kind: 'package', name: top };
    const above = foldersAbove(from);
    const outside = above.slice(above.findLastIndex((folder) => folder !== '' && isPackage(folder)) + 1);
    const roots = [...outside, ...projects].flatMap((folder) => [folder, pathIn(folder, 'src')]);
    for (const root of roots) {
      const files = filesAt(pathIn(root, path), names).filter((file) => file !== from);
      if (files.length) return filesOr(files, '');
    }
    const home = roots.find((root) => isPackage(pathIn(root, top)));
    return home === undefined ? { kind: 'package', name: top } : filesOr([], pathIn(home, path));
  };
}
