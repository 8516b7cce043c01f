import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';

/** Other people's solvers. Each takes a file's text, and gives its optimum or NaN. */
export function usePeers() {
  const folder = mkdtempSync(join(tmpdir(), 'central-path-peers-'));
  const [model, answer] = [join(folder, 'model'), join(folder, 'answer')];
  afterAll(() => rmSync(folder, { recursive: true }));

  function output(text: string, command: string, ...args: string[]) {
    writeFileSync(model, text);
    const { status, stdout, stderr, error } = spawnSync(command, args, { encoding: 'utf8' });
    expect(status, String(error ?? stdout + stderr)).toBe(0);
    return stdout + stderr;
  }

  function glpsol(text: string, ...flags: string[]) {
    output(text, 'glpsol', ...flags, model, '--write', answer);
    return Number(
      /^s (?:bas \d+ \d+ f f|mip \d+ \d+ o) (\S+)/m.exec(readFileSync(answer, 'utf8'))?.[1],
    );
  }

  function lemon(text: string) {
    const printed = output(text, 'dimacs-solver', '-long', model);
    return Number(/(?:Min flow cost|Max flow value): (\S+)/.exec(printed)?.[1]);
  }

  /** A file as glpsol writes it again. The flags name the two formats. */
  function rewritten(text: string, from: string, to: string) {
    output(text, 'glpsol', '--check', from, model, to, answer);
    return readFileSync(answer);
  }

  return { glpsol, lemon, rewritten };
}
