import { execFileSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after } from 'node:test';

export const ROOT = join(import.meta.dirname, '../../..');

/** Runs a command and gives its output. A failure's message includes that output. */
export function run(command, args, cwd = ROOT) {
  try {
    return execFileSync(command, args, {
      cwd,
      encoding: 'utf8',
      stdio: 'pipe',
      env: { ...process.env, TZ: 'America/Los_Angeles', LC_ALL: 'en_US.UTF-8' },
    });
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')}\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

export const bin = (name) => join(ROOT, 'node_modules/.bin', name);

export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'lit-auto-view-')));
  after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A copy of what is published, with no scripts. npm 10 would build again on every pack, whatever it is told. */
function withoutScripts() {
  const folder = temporaryFolder();
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  for (const name of ['README.md', 'LICENSE', ...manifest.files.filter((entry) => !entry.startsWith('!'))])
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, scripts: undefined }));
  return folder;
}

/**
 * A folder outside the checkout with the packed tarball unpacked in it. Beside it are only the
 * dependencies it declares and the `packages` asked for, linked so that no network is needed.
 */
export function projectWith(...packages) {
  const folder = temporaryFolder();
  const installed = join(folder, 'node_modules/lit-auto-view');
  mkdirSync(installed, { recursive: true });
  const tarball = join(
    folder,
    run('npm', ['pack', '--silent', '--pack-destination', folder], withoutScripts())
      .trim()
      .split('\n')
      .at(-1),
  );
  run('tar', ['xzf', tarball, '-C', installed, '--strip-components=1']);
  const { dependencies } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
  for (const name of [...Object.keys(dependencies), ...packages]) {
    mkdirSync(dirname(join(folder, 'node_modules', name)), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name), 'junction');
  }
  const write = (path, text) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  write('package.json', '{ "type": "module" }');

  return {
    folder,
    tarball,
    write,
    /** Copies a folder of `test/node` in. */
    copy: (from, to) => cpSync(join(import.meta.dirname, '..', from), join(folder, to), { recursive: true }),
    /** Checks a folder strictly, the package's own declarations included. */
    compile(path, options = {}, compiler = 'tsc') {
      const compilerOptions = {
        strict: true,
        noEmit: true,
        target: 'es2023',
        module: 'nodenext',
        jsx: 'react-jsx',
        types: [],
        ...options,
      };
      write(
        `${path}/tsconfig.json`,
        JSON.stringify({
          compilerOptions,
          vueCompilerOptions: { strictTemplates: true },
          angularCompilerOptions: { strictTemplates: true },
          include: ['**/*'],
        }),
      );
      return run(
        bin(compiler),
        compiler === 'svelte-check'
          ? ['--workspace', path, '--tsconfig', 'tsconfig.json', '--output', 'machine']
          : ['-p', path],
        folder,
      );
    },
  };
}
