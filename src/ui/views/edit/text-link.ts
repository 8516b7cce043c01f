import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { lintGutter, setDiagnostics, type Diagnostic as Mark } from '@codemirror/lint';
import { Compartment } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { formatsFor } from '../../../formats/formats.ts';
import { clamp } from '../../../linalg/clamp.ts';
import type { Diagnostic } from '../../../model/input-error.ts';
import type { Problem } from '../../../model/problem.ts';
import { withTyped } from '../../../state/saving/typed-source.ts';
import { editProblem, useSession } from '../../../state/session.ts';
import { inOwnWords, typedDraft } from './own-words.ts';
import { withRemarks } from './remarks.ts';
import { highlighting } from './syntax.ts';
import {
  changeBetween,
  type TextDraft,
  drafts,
  fitsEditor,
  ownFormat,
  parse,
  type Parsed,
  textOf,
} from './text.ts';
import { useTypedText } from './typed-text.ts';

const PAUSE_MILLISECONDS = 350;

/** Text that turns a network into a linear program, or back, goes on in the other's editor. */
let cursorToResume: number | undefined;

/** A text editor and the open problem, each following the other. */
export class TextLink {
  private readonly view: EditorView;
  private readonly language = new Compartment();
  private readonly id = useSession.getState().id;
  private readonly unsubscribe: () => void;
  /** The problem that the text stood for when it last could be read. */
  private problem = useSession.getState().problem;
  private format = ownFormat(this.problem);
  private hasError = false;
  private pause: ReturnType<typeof setTimeout> | undefined;

  constructor(
    parent: HTMLElement,
    private readonly report: (parsed: Parsed) => void,
  ) {
    const draft = openingDraft(this.problem);
    const doc = draft.text;
    this.format = draft.format;
    this.view = new EditorView({
      parent,
      doc,
      extensions: [
        lineNumbers(),
        lintGutter(),
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        this.language.of(highlighting(this.format)),
        EditorView.contentAttributes.of({ 'aria-label': 'The problem as text', tabindex: '0' }),
        EditorView.domEventHandlers({ blur: () => this.readIfTyped() }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && this.readAfterPause()),
      ],
    });
    this.show(parse(draft, this.problem));
    // In DIMACS the names and places come first, and the problem itself after them.
    this.view.requestMeasure({
      read: (view) => view.lineBlockAt(Math.max(view.state.doc.toString().search(/^p /m), 0)).top,
      // CodeMirror's own scrolling would move the page as well, on a phone.
      write: (top, { scrollDOM }) => scrollDOM.scrollTo({ top }),
    });
    if (cursorToResume !== undefined) this.goTo(Math.min(cursorToResume, doc.length));
    cursorToResume = undefined;
    this.unsubscribe = useSession.subscribe(({ id, problem }) => {
      if (id === this.id && problem !== this.problem && fitsEditor(problem)) this.follow(problem);
    });
  }

  /** Writes the problem anew. Comments stay, and text with an error is set aside. */
  rewrite(): void {
    const { problem } = this;
    const keepsFormat = problem.kind === 'lp' && formatsFor(problem).includes(this.format);
    const format = keepsFormat ? this.format : ownFormat(problem);
    const draft = typedDraft(problem) ?? inOwnWords(this.draft(), problem, format);
    drafts.set(problem, draft);
    this.replace(draft, { format: draft.format, warnings: [] });
  }

  /** The chosen notation is then the one that links and saved files hold. */
  convert(format: TextDraft['format']): void {
    this.type(inOwnWords(this.draft(), this.problem, format));
  }

  /** Puts text in the editor as though it had been typed. */
  type(draft: TextDraft): void {
    this.replace(draft, { format: draft.format, warnings: [] });
    this.read();
  }

  goToLine(line: number): void {
    this.goTo(this.lineAt(line).from);
  }

  destroy(): void {
    this.unsubscribe();
    this.cancelPause();
    this.view.destroy();
  }

  private goTo(anchor: number): void {
    this.view.dispatch({ selection: { anchor }, scrollIntoView: true });
    this.view.focus();
  }

  private draft(): TextDraft {
    return { text: this.view.state.doc.toString(), format: this.format };
  }

  private follow(problem: Problem): void {
    this.problem = problem;
    const draft = drafts.get(problem) ?? typedDraft(problem);
    if (!draft) return this.rewrite();
    const parsed = parse(draft, problem);
    this.replace(draft, parsed);
    if (problem.kind === 'lp') useSession.setState({ warnings: parsed.warnings });
  }

  private replace({ text }: TextDraft, parsed: Parsed): void {
    const before = this.draft();
    if (this.hasError || this.pause !== undefined) useTypedText.setState({ setAside: before });
    const changes = changeBetween(before.text, text);
    this.view.dispatch({ changes, annotations: isolateHistory.of('full') });
    this.cancelPause();
    this.show(parsed);
  }

  private readAfterPause(): void {
    this.cancelPause();
    this.pause = setTimeout(() => this.readIfTyped(), PAUSE_MILLISECONDS);
  }

  private cancelPause(): void {
    clearTimeout(this.pause);
    this.pause = undefined;
  }

  private readIfTyped(): void {
    if (this.pause !== undefined) this.read();
  }

  private read(): void {
    this.cancelPause();
    const parsed = parse(this.draft(), this.problem);
    const problem = parsed.problem && withTyped(parsed.problem, this.draft().text);
    if (problem && (problem.kind === 'lp') !== (this.problem.kind === 'lp') && this.view.hasFocus)
      cursorToResume = this.view.state.selection.main.head;
    this.problem = problem ?? this.problem;
    this.show(parsed);
    if (!problem) return;
    drafts.set(problem, this.draft());
    editProblem(problem);
    if (problem.kind === 'lp') useSession.setState({ warnings: parsed.warnings });
  }

  private show(parsed: Parsed): void {
    const { format, error, warnings } = parsed;
    if (format !== this.format)
      this.view.dispatch({ effects: this.language.reconfigure(highlighting(format)) });
    this.format = format;
    this.hasError = Boolean(error);
    const written = textOf(this.problem, ownFormat(this.problem));
    useTypedText.setState({
      latest: { ...this.draft(), id: this.id, written, hasError: this.hasError },
    });
    const mark = ({ message, line = 1 }: Diagnostic): Mark => {
      const { from, to } = this.lineAt(line);
      return { from, to, message, severity: error ? 'error' : 'warning' };
    };
    this.view.dispatch(
      setDiagnostics(
        this.view.state,
        (error ? [error] : warnings.filter(({ assumed }) => !assumed)).map(mark),
      ),
    );
    this.report(parsed);
  }

  private lineAt(line: number): { from: number; to: number } {
    const { doc } = this.view.state;
    return doc.line(clamp(line, 1, doc.lines));
  }
}

/** The text as it was left, if the problem is still the one that it stood for. */
function openingDraft(problem: Problem): TextDraft {
  const format = ownFormat(problem);
  const written = { text: textOf(problem, format), format };
  const { latest } = useTypedText.getState();
  const isSameWork = latest?.id === useSession.getState().id;
  const own = drafts.get(problem) ?? typedDraft(problem);
  if (latest?.written === written.text && (isSameWork || !own)) return latest;
  if (latest?.hasError) useTypedText.setState({ setAside: latest });
  return own ?? (latest && isSameWork ? { text: withRemarks(latest, written), format } : written);
}
