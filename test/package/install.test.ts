import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';

const checkout = join(import.meta.dirname, '../..');
const scratch = fs.mkdtempSync(join(tmpdir(), 'central-path-package-'));
const source = join(scratch, 'source');

/** A user's shell has none of the variables that npm, git hooks and the test runner set. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle)|GIT_|VITEST|NODE_ENV$)/.test(name),
  ),
);
const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

const PROGRAM = `
import { iterate, parse, solve, write, type Frame, type Solution } from 'central-path';

const { problem } = parse('p min 2 2\\nn 1 5\\nn 2 -5\\na 1 2 0 3 1\\na 1 2 0 9 4');
const frames: Frame[] = [...iterate(problem)];
const solution: Solution = solve(parse(write(problem, 'mps')).problem);
// @ts-expect-error The types are real, not any.
const wrong: string = solution.iterations;
console.log(frames[0].iteration, solve(problem).exactObjective, solution.objective?.toFixed(4));
`;

/** A repository of the files as they are now, so that nothing is built in the checkout. */
beforeAll(() => {
  for (const entry of fs.readdirSync(checkout)) {
    if (['.git', 'node_modules', 'dist'].includes(entry)) continue;
    fs.cpSync(join(checkout, entry), join(source, entry), { recursive: true });
  }
  run(source, 'git', 'init');
  run(source, 'git', 'add', '.');
  run(
    source,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@localhost',
    'commit',
    '-m',
    'Copy',
  );
});

afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

function tarball() {
  fs.symlinkSync(join(checkout, 'node_modules'), join(source, 'node_modules'));
  run(source, 'npm', 'pack', '--pack-destination', scratch);
  return join(
    scratch,
    fs.readdirSync(scratch).find((name) => name.endsWith('.tgz'))!,
  );
}

describe.each([
  ['tarball', tarball],
  ['git URL', () => `git+${pathToFileURL(source).href}`],
])('installed from a %s', (origin, address) => {
  const home = join(scratch, origin);
  const installed = join(home, 'node_modules/central-path');
  const bin = join(home, 'node_modules/.bin/central-path');

  beforeAll(() => {
    fs.mkdirSync(home);
    fs.writeFileSync(join(home, 'package.json'), '{ "private": true, "type": "module" }');
    run(home, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', address());
  }, 600_000);

  it('solves one of its examples', () => {
    run(home, bin, 'examples');
    expect(run(home, bin, 'solve', 'examples/four-nodes.min')).toContain('Optimal: Cost = -32');
  });

  it('serves the workbench, and nothing beside it', async () => {
    const server = spawn(bin, ['--port', '0'], { cwd: home, env });
    onTestFinished(() => void server.kill());
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(server.stdout, 'data')))!;
    const page = await (await fetch(url)).text();
    const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)![1], url));
    expect(script.headers.get('content-type')).toContain('javascript');
    expect(await (await fetch(`${url}examples/flour.min`)).text()).toContain('p min');
    for (const path of ['package.json', '..%2f..%2fpackage.json', '..%2fnode/index.js', '%']) {
      expect((await fetch(url + path)).status, path).toBe(404);
    }
    expect(() => run(home, bin, '--port', new URL(url).port)).toThrow('is in use');
  });

  it('compiles and runs a strict TypeScript program', () => {
    fs.writeFileSync(join(home, 'main.ts'), PROGRAM);
    const tsc = join(checkout, 'node_modules/.bin/tsc');
    run(home, tsc, '--strict', '--module', 'nodenext', '--target', 'es2022', 'main.ts');
    expect(run(home, 'node', 'main.js')).toBe('0 11 11.0000\n');
  });

  it('depends on exactly the packages that it imports', () => {
    const read = (...path: string[]) => fs.readFileSync(join(installed, ...path), 'utf8');
    const imported = fs
      .readdirSync(join(installed, 'dist/node'), { recursive: true, encoding: 'utf8' })
      .filter((file) => /\.[jt]s$/.test(file))
      .flatMap((file) => [
        ...read('dist/node', file).matchAll(
          /(?:\} from |^import \w+ from |import\()'([^.][^':]*)'/gm,
        ),
      ])
      .map(([, name]) => name);
    expect(new Set(imported)).toEqual(
      new Set(Object.keys(JSON.parse(read('package.json')).dependencies)),
    );
  });
});
