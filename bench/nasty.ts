/** Counts the wrong answers and the stops on seeded programs: tsx bench/nasty.ts [seeds] [method…] */
import type { MethodName } from '../src/model/solution.ts';
import { run } from '../src/solvers/run.ts';
import { finish } from '../src/solvers/solver.ts';
import { judge } from '../test/support/exact-judge.ts';
import { NASTY_KINDS, nastyProgram } from '../test/support/nasty-programs.ts';

const [seeds = '1000', ...names] = process.argv.slice(2);
const methods = names.length > 0 ? names : ['mehrotra', 'affine', 'affine-2', 'simplex'];

for (const method of methods as MethodName[]) {
  for (const kind of NASTY_KINDS) {
    const found: Record<string, number[]> = { right: [], wrong: [], borderline: [], stopped: [] };
    for (let seed = 1; seed <= Number(seeds); seed++) {
      const program = nastyProgram(kind, seed);
      found[judge(program, finish(run(program, { method })))].push(seed);
    }
    const { right, ...rest } = found;
    const lists = Object.entries(rest).map(([name, list]) => `${name} [${list.join()}]`);
    console.log(`${method}, ${kind}: ${right.length} right; ${lists.join('; ')}`);
    if (found.wrong.length > 0) process.exitCode = 1;
  }
}
