import { InputError } from '../../model/input-error.ts';
import type {
  Lesson,
  LessonRun,
  LessonPage,
  LessonPassage,
  LessonQuestion,
  PageSettings,
} from '../lesson.ts';
import { LIST_ITEM, readPassage, readSpans } from './passage.ts';
import { readRun, readSetting } from './settings.ts';

/** A heading, a setting, a question, a choice or a paragraph, with the lines that continue it. */
interface Item {
  readonly kind: keyof typeof OPENINGS | 'paragraph';
  readonly line: number;
  /** A setting's or a run's. */
  readonly name: string;
  text: string;
}

const OPENINGS = {
  title: /^#\s+/,
  page: /^##\s+/,
  question: /^\?\s+/,
  choice: /^-\s+/,
  run: /^run\s+([^:]*?)\s*:\s*/,
  setting: /^([a-z]+):\s*/,
};

/** The format is described in docs/teaching.md. Throws an `InputError` that names the line. */
export function readLesson(source: string): Lesson {
  const [head, ...sections] = splitAtPages(itemsOf(source));
  if (head[0]?.kind !== 'title') {
    throw new InputError('A lesson begins with its title: "# My lesson".', head[0]?.line ?? 1);
  }
  refuseOthers(head.slice(1), ['paragraph', 'run', 'setting'], 'before the first page');
  const runs = readRuns(head);
  const names = [...runs.keys()];
  const usual: PageSettings = { use: names[0], show: ['drawing'], ...readSettings(head, names) };
  const pages = sections.map((items) => readPage(items, usual, names));
  if (pages.length === 0) {
    throw new InputError('A lesson needs a page, which begins "## Its title".', head[0].line);
  }
  pages.forEach((page, k) => atLine(sections[k][0], () => checkAnswerFollows(page, pages[k + 1])));
  const summary = ofKind(head, 'paragraph').map(({ text }) => text);
  return { title: head[0].text, summary: summary.join(' '), runs, pages };
}

function itemsOf(source: string): Item[] {
  const items: Item[] = [];
  let open: Item | undefined;
  source.split(/\r\n?|\n/).forEach((raw, k) => {
    const item = itemOf(raw.trim(), k + 1, items);
    if (!item.text && item.kind === 'paragraph') open = undefined;
    else if (open && isList(open) && isList(item)) open.text += `\n${raw}`;
    // A sentence may wrap just before a word with a colon.
    else if (open && isContinuation(item, open)) open.text += ` ${raw.trim()}`;
    else {
      items.push(item);
      open = ['paragraph', 'question', 'choice'].includes(item.kind) ? item : undefined;
    }
  });
  return items;
}

function isContinuation({ kind, text }: Item, open: Item): boolean {
  if (kind === 'paragraph') return !/^(\[(if|otherwise)|-\s)/.test(text);
  return (kind === 'setting' || kind === 'run') && open.kind === 'paragraph';
}

function isList({ kind, text }: Item): boolean {
  return kind === 'paragraph' && LIST_ITEM.test(text);
}

function itemOf(text: string, line: number, before: readonly Item[]): Item {
  const isAsked =
    before.findLast(({ kind }) => kind === 'page' || kind === 'question')?.kind === 'question';
  const isBullet = !isAsked && /^-\s(?!\s*\[(if\s|otherwise\]))/.test(text);
  for (const kind of Object.keys(OPENINGS) as (keyof typeof OPENINGS)[]) {
    const match = OPENINGS[kind].exec(text);
    if (match && !isBullet)
      return { kind, line, name: match[1] ?? '', text: text.slice(match[0].length) };
  }
  return { kind: 'paragraph', line, name: '', text };
}

function splitAtPages(items: readonly Item[]): Item[][] {
  const sections: Item[][] = [[]];
  for (const item of items) {
    if (item.kind === 'page') sections.push([]);
    sections[sections.length - 1].push(item);
  }
  return sections;
}

function readRuns(head: readonly Item[]): Map<string, LessonRun> {
  const runs = new Map<string, LessonRun>();
  for (const item of ofKind(head, 'run')) {
    atLine(item, ({ name, text }) => {
      if (!/^[a-z]+(-[a-z]+)*$/.test(name)) {
        throw new InputError(`A run's name is one word in small letters, not "${name}".`);
      }
      if (runs.has(name)) throw new InputError(`There is already a run "${name}".`);
      runs.set(name, readRun(text));
    });
  }
  if (runs.size > 0) return runs;
  throw new InputError(
    'A lesson needs a run, such as "run usual: pdnet", after an empty line.',
    head[0].line,
  );
}

function readSettings(items: readonly Item[], runs: readonly string[]): Partial<PageSettings> {
  const each = ofKind(items, 'setting').map((item) =>
    atLine(item, ({ name, text }) => readSetting(name, text, runs)),
  );
  return Object.assign({}, ...each);
}

function readPage(
  [heading, ...items]: Item[],
  usual: PageSettings,
  runs: readonly string[],
): LessonPage {
  refuseOthers(items, ['paragraph', 'setting', 'question', 'choice'], 'on a page');
  return {
    ...usual,
    ...readSettings(items, runs),
    title: heading.text,
    paragraphs: readPassages(ofKind(items, 'paragraph'), runs),
    question: readQuestion(items, runs),
  };
}

function readPassages(items: readonly Item[], runs: readonly string[]): LessonPassage[] {
  return items.map((item) => atLine(item, ({ text }) => readPassage(text, runs)));
}

function readQuestion(items: readonly Item[], runs: readonly string[]): LessonQuestion | undefined {
  const [asked, another] = ofKind(items, 'question');
  const listed = ofKind(items, 'choice');
  if (another) throw new InputError('A page asks one question at most.', another.line);
  if (!asked && listed.length > 0) {
    throw new InputError('A choice needs a question, a line that begins "? ".', listed[0].line);
  }
  if (!asked) return undefined;
  if (listed.length < 2) {
    throw new InputError('A question needs two choices or more, each beginning "- ".', asked.line);
  }
  const choices = readPassages(listed, runs);
  const bare = choices.findIndex(({ when }) => !when);
  if (bare >= 0) {
    const message = 'Say when this choice is right: "- [if gap < 1] …" or "- [otherwise] …".';
    throw new InputError(message, listed[bare].line);
  }
  if (choices.filter(({ when }) => when === 'otherwise').length > 1) {
    throw new InputError('Only one choice can be [otherwise].', asked.line);
  }
  return { spans: atLine(asked, ({ text }) => readSpans(text, runs)), choices };
}

function checkAnswerFollows(page: LessonPage, next: LessonPage | undefined): void {
  if (page.question && (!next || next.example !== page.example)) {
    throw new InputError('A question needs a next page, on the same example, to show the answer.');
  }
}

function refuseOthers(items: readonly Item[], kinds: Item['kind'][], where: string): void {
  const other = items.find(({ kind }) => !kinds.includes(kind));
  if (other) throw new InputError(`A ${other.kind} cannot stand ${where}.`, other.line);
}

function ofKind(items: readonly Item[], kind: Item['kind']): Item[] {
  return items.filter((item) => item.kind === kind);
}

function atLine<Result>(item: Item, read: (item: Item) => Result): Result {
  try {
    return read(item);
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message, item.line) : error;
  }
}
