import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { FORMATS } from '../../src/formats/formats.ts';
import { parse, solve } from '../../src/index.ts';
import { checkout, useCommand } from '../cli/command.ts';

const { shell, path, run } = useCommand();
/** The samples have only what an installed package gives them. */
beforeAll(() => {
  symlinkSync(join(checkout, 'public'), path('dist/site'));
  expect(run('examples').stdout).toContain('examples/flour.min: Three mills');
});

const read = (page: string) => readFileSync(join(checkout, page), 'utf8');
const pages = ['.', 'docs', 'docs/methods'].flatMap((folder) =>
  readdirSync(join(checkout, folder))
    .filter((file) => file.endsWith('.md'))
    .map((file) => join(folder, file)),
);
const blocks = pages.flatMap((page) =>
  [...read(page).matchAll(/^```(\w*)\n(.*?)^```/gms)].map(([, language, code]) => ({
    page,
    language,
    code,
  })),
);

const commands = blocks
  .filter(({ language }) => ['sh', 'bash', 'console'].includes(language))
  .flatMap(({ code }) => code.split('\n'))
  .map((line) => line.replace(/^\$ /, '').replaceAll('npx central-path', 'central-path'))
  .filter((line) => /^central-path (solve|frontier|convert|generate|examples)\b/.test(line));

it.each(commands)('%s', (line) => {
  const { status, stderr } = shell(line);
  expect(status, stderr).toBe(0);
});

const programs = blocks.filter(
  ({ language, code }) => language === 'ts' && code.includes("from 'central-path'"),
);

it('compiles every program strictly, and each prints what its comments say', () => {
  const files = programs.map(
    ({ code }, at) => (writeFileSync(path(`sample${at}.ts`), code), `sample${at}.ts`),
  );
  const compiler =
    'node_modules/.bin/tsc --strict --skipLibCheck --types node --lib es2023 --module nodenext';
  expect(shell(`${compiler} ${files.join(' ')}`)).toMatchObject({ status: 0, stdout: '' });
  programs.forEach(({ code, page }, at) => {
    const { status, stdout, stderr } = shell(`node sample${at}.js`);
    expect(status, `${page}: ${stderr}`).toBe(0);
    for (const [, printed] of code.matchAll(/\/\/ → (.*)/g))
      expect(stdout.split('\n')).toContain(printed);
  });
});

const files = blocks.filter(({ language }) => language in FORMATS);

it.each(files)(
  'the sample in $language opens without a remark, and has an optimum',
  ({ language, code }) => {
    const { problem, format, warnings } = parse(code);
    expect([format, warnings, solve(problem).status]).toEqual([language, [], 'optimal']);
  },
);

it.each(['serve', 'solve', 'frontier', 'convert', 'generate'])(
  'the manual names every option of %s',
  (command) => {
    const options = run(`${command} --help`).stdout.match(/(?<=^ {2})--[a-z-]+/gm)!;
    expect(options.filter((option) => !read('docs/command-line.md').includes(option))).toEqual([]);
  },
);

const anchorsOf = (page: string) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );

it.each(pages)('the links of %s lead to a page and a heading that exist', (page) => {
  const links = [...read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)];
  const broken = links.filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(join(checkout, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
