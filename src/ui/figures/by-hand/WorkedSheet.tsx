import { useMemo, type ReactElement } from 'react';
import { InputError } from '../../../model/input-error.ts';
import type { LinearProgram } from '../../../model/linear-program.ts';
import { workIteration, type TextbookPoint } from '../../../solvers/lp/by-hand/iteration.ts';
import { textbookForm, type TextbookForm } from '../../../solvers/lp/by-hand/textbook-form.ts';
import { readStart } from '../../../solvers/lp/by-hand/typed-start.ts';
import { download } from '../../../state/saving/download.ts';
import { useViewpoint, type TypedIteration } from '../../../state/viewpoint.ts';
import { Formula } from '../../kit/Formula.tsx';
import { sheetLatex } from './sheet-latex.ts';
import { formSection, iterationSections, type SheetSection } from './sheet.ts';
import { StartFields } from './StartFields.tsx';

const USUAL: TypedIteration = {
  x: '1',
  y: '0',
  z: '1',
  sigma: 0.1,
  stepFactor: 0.9,
  separate: false,
};
/** Of the standard form. Beyond that, the Newton system fits neither a screen nor a page. */
const MOST = { variables: 14, equations: 8 };

/** One primal-dual iteration from a typed start, all in numbers. */
export function WorkedSheet({ program }: { readonly program: LinearProgram }): ReactElement {
  const typed = useViewpoint((viewpoint) => viewpoint.byHand) ?? USUAL;
  const form = useMemo(() => smallForm(program), [program]);
  if (!form) {
    return (
      <p className="placeholder">
        An iteration is worked by hand for a small problem: one with 1 to {MOST.equations}{' '}
        constraints and upper bounds, and at most {MOST.variables} variables and slacks.
      </p>
    );
  }
  const { steps, next, error } = work(form, typed);
  const sections = [formSection(program, form), ...steps];
  const change = (part: Partial<TypedIteration>): void =>
    useViewpoint.setState({ byHand: { ...typed, ...part } });
  const save = (): void =>
    download(`${program.name}-iteration.tex`, sheetLatex(program.name, sections), 'text/x-tex');
  return (
    <div className="worked">
      <div className="worked-side">
        <h2>One primal-dual iteration</h2>
        <StartFields form={form} typed={typed} onChange={change} />
        <p className="worked-error" role="alert">
          {error}
        </p>
        <div className="row">
          <button className="button" disabled={!next} onClick={() => next && change(typedOf(next))}>
            Next iteration
          </button>
          <button
            className="button"
            disabled={!next}
            aria-label="Download LaTeX"
            title="Download a solution sheet"
            onClick={save}
          >
            LaTeX
          </button>
          <button
            className="button quiet"
            disabled={typed === USUAL}
            onClick={() => useViewpoint.setState({ byHand: undefined })}
          >
            Reset
          </button>
        </div>
      </div>
      <div
        className="worked-sheet"
        role="region"
        aria-label="The iteration in numbers"
        tabIndex={0}
      >
        {sections.map((section, k) => (
          <Section key={section.title} number={k + 1} {...section} />
        ))}
      </div>
    </div>
  );
}

function Section({
  number,
  title,
  words,
  formulas,
  meanings,
}: SheetSection & { readonly number: number }): ReactElement {
  return (
    <section>
      <h3>
        {number}. {title}
      </h3>
      <p className="muted">{words}</p>
      {formulas.map((tex, k) => (
        <div key={k} className="worked-line">
          {tex.split(',\\quad ').map((part) => (
            <Formula key={part} tex={`\\displaystyle ${part}`} />
          ))}
        </div>
      ))}
      {meanings && (
        <ul>
          {meanings.map((meaning, j) => (
            <li key={j}>
              <Formula tex={`x_{${j + 1}}`} /> is {meaning}
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}

function smallForm(program: LinearProgram): TextbookForm | undefined {
  if (program.cost.length + program.rowLower.length > 4 * MOST.variables) return undefined;
  const form = textbookForm(program);
  const [n, m] = [form.c.length, form.b.length];
  return n > 0 && m > 0 && n <= MOST.variables && m <= MOST.equations ? form : undefined;
}

function work(
  form: TextbookForm,
  typed: TypedIteration,
): { steps: SheetSection[]; next?: TextbookPoint; error?: string } {
  try {
    const worked = workIteration(form, readStart(form, typed), typed);
    return { steps: iterationSections(form, worked, typed), next: worked.after.point };
  } catch (error) {
    if (error instanceof InputError) return { steps: [], error: error.message };
    throw error;
  }
}

/** With enough digits that a feasible point stays so. */
function typedOf({ x, y, z }: TextbookPoint): Partial<TypedIteration> {
  const text = (list: readonly number[]): string =>
    list.map((value) => Number(value.toPrecision(14))).join(', ');
  return { x: text(x), y: text(y), z: text(z) };
}
