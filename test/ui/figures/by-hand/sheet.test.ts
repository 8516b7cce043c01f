import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import type { LinearProgram } from '../../../../src/model/linear-program.ts';
import { workIteration } from '../../../../src/solvers/lp/by-hand/iteration.ts';
import { textbookForm } from '../../../../src/solvers/lp/by-hand/textbook-form.ts';
import { readStart } from '../../../../src/solvers/lp/by-hand/typed-start.ts';
import { checkTex } from '../../../../src/text/typeset.ts';
import { sheetLatex } from '../../../../src/ui/figures/by-hand/sheet-latex.ts';
import { formSection, iterationSections } from '../../../../src/ui/figures/by-hand/sheet.ts';
import { WITH_PATH } from '../../../solvers/lp/textbook.ts';
import { claimsOf, holds } from '../../methods/arithmetic.ts';

function sheet(program: LinearProgram, separate = false) {
  const form = textbookForm(program);
  const rule = { sigma: 0.2, stepFactor: 0.95, separate };
  const worked = workIteration(form, readStart(form, { x: '3/2', y: '0', z: '2' }), rule);
  return [formSection(program, form), ...iterationSections(form, worked, rule)];
}

const AWKWARD = {
  ...WITH_PATH['equations, bounds and a range'],
  name: '50% of R&D_1 #2',
  columnNames: ['\\input{secret}', 'x_1^2 $', 'Größe', 'α→β', '桌子 🪑'],
};

it.each(Object.entries(WITH_PATH))(
  'typesets with %s, and its filled-in equations hold',
  (_, program) => {
    const formulas = [false, true]
      .flatMap((separate) => sheet(program, separate))
      .flatMap((section) => section.formulas);
    formulas.forEach(checkTex);
    expect(formulas.join()).not.toMatch(/NaN|undefined|\{\?\}/);
    const claims = formulas.filter((formula) => !/array|diag|min_/.test(formula)).flatMap(claimsOf);
    expect(claims.length).toBeGreaterThan(2);
    expect(claims.filter((claim) => !holds(claim))).toEqual([]);
  },
);

it('keeps names as text', () => {
  const sections = sheet(AWKWARD);
  expect(sections.flatMap(({ formulas }) => formulas).join()).not.toContain('secret');
  const latex = sheetLatex(AWKWARD.name, sections);
  expect(latex).toContain('50\\% of R\\&D\\_1 \\#2');
  expect(latex).toContain('$x_{1}$ is \\textbackslash{}input\\{secret\\};');
});

it.skipIf(spawnSync('pdflatex', ['--version']).status !== 0)(
  'compiles with pdfLaTeX, within the margins',
  () => {
    const cwd = mkdtempSync(join(tmpdir(), 'central-path-sheet-'));
    try {
      writeFileSync(join(cwd, 'sheet.tex'), sheetLatex(AWKWARD.name, sheet(AWKWARD)));
      const log = execFileSync(
        'pdflatex',
        ['-halt-on-error', '-interaction=nonstopmode', 'sheet.tex'],
        { cwd },
      ).toString();
      expect(log).toContain('Output written on sheet.pdf');
      expect(log).not.toMatch(/Overfull \\hbox.*detected/);
    } finally {
      rmSync(cwd, { recursive: true });
    }
  },
  60_000,
);
