import { isSameProgram, revisedAlgebra } from '../../../formats/algebra/revise.ts';
import type { Problem } from '../../../model/problem.ts';
import { withRemarks } from './remarks.ts';
import { type TextDraft, parse, textOf } from './text.ts';

/** The problem as text in this format, with as much as can stay of what the user typed. */
export function inOwnWords(typed: TextDraft, problem: Problem, format = typed.format): TextDraft {
  if (problem.kind === 'lp' && format === typed.format) {
    const said = parse(typed, problem).problem;
    if (said?.kind === 'lp' && isSameProgram(said, problem)) return typed;
    const text = format === 'algebra' ? revisedAlgebra(typed.text, problem) : null;
    if (text !== null) return { text, format };
  }
  return { text: withRemarks(typed, { text: textOf(problem, format), format }), format };
}

/** The text that came with a program, brought up to date with any edits made elsewhere. */
export function typedDraft(problem: Problem): TextDraft | undefined {
  if (problem.kind !== 'lp' || !problem.typed) return undefined;
  const { format } = parse({ text: problem.typed, format: 'algebra' }, problem);
  return inOwnWords({ text: problem.typed, format }, problem);
}
