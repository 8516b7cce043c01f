/** Sorts a typed model's statements into objectives, constraints, and words that are neither. */
import { InputError } from '../../model/input-error.ts';
import { excerpt } from '../reading.ts';
import { type Clause, clausesOf, type Habits, withoutRemark } from './clauses.ts';
import { readDeclaration } from './declarations.ts';
import { NonLinearError } from './expression.ts';
import { objectiveStart, readObjective, type TypedObjective } from './objective.ts';
import { splitStatements, type Statement } from './statements.ts';
import type { Variables } from './variables.ts';
import { NAME, namesIn, type Passage, pattern, RELATION, within } from './words.ts';

export interface TypedConstraint extends Clause, Pick<Statement, 'section'> {
  /** From "for j = 1, …, 4" and the like: the first and last index, where it gives them. */
  readonly indices?: readonly [number, number];
}

interface Outline {
  readonly title: string;
  readonly objectives: readonly TypedObjective[];
  readonly constraints: readonly TypedConstraint[];
}

const FIGURE = String.raw`[-+]? ?(?:[\d.,/⁄e+-]{1,60}|inf(?:inity)?|∞)`;
const LIST = String.raw`(?:${NAME}|\.\.\.)(?:(?: ?,\s{0,2}(?:and )?|\s{1,2})(?:${NAME}|\.\.\.)){0,5000}`;
/** Variables that stand alone between numbers. The groups are what comes before, they, and the rest. */
export const SIMPLE = pattern(
  String.raw`^((?:(?=[-+ ]*[\d.i∞])${FIGURE} ?[<>=]=? ?)?)\(?(${LIST})\)?((?:\s{0,2}[<>=]=?\s{0,2}(?=[-+ ]*[\d.i∞])${FIGURE})?)$`,
);
const INDEX = String.raw`[ijkt](?:(?: ?, ?| and )[ijkt])?`;
const VALUES = String.raw` ?(?:=|∈|in) ?\{?(\d+)[\d,. ]*?(?:to )?(\d+|[a-z])\}?`;
const FOR_ALL = pattern(
  String.raw`[,\s]{1,3}\(?(?:(?:for(?: all| each| every)?|∀) ?${INDEX}(?:${VALUES})?|${INDEX}(?=[^,]*,)${VALUES})(?:[,; ]{1,2}(?:and )?[ijkt] ?=[\d,. a-z]*)?\)?\.?$`,
);
const UNSUPPORTED =
  /^(sec|sin|sos[12]?|semi(?:s|-continuous)?|general constraints)(?:\s+[\p{L}_]|$)/iu;
const LINDO_COMMAND = /^(?:go|leave|bat(?:ch)?|look all|quit)$/i;
const DEFINITION = pattern(
  String.raw`^${NAME}(?: ?[=:] ?| (?:be|is|denotes?|represents?|-) )\p{L}[\p{L}.']* +\p{L}[^<>=+]*$`,
);

const RESTRICTS =
  /\b(?:sign|(?:non-?)?(?:negative|positive)|free|(?:un)?(?:restricted|bounded|constrained)|urs|least|most|between|than|exceed|equals?|integers?|binary|real)\b/i;

export function outlineOf(plain: string, variables: Variables): Outline {
  const { notation, warnings } = variables;
  const habits: Habits = {
    notation,
    writesTight: /(?<![\p{L}\d_.])[\d.]+(?!e[-+\d])\p{L}/iu.test(plain),
  };
  const objectives: TypedObjective[] = [];
  const clauses: TypedConstraint[] = [];
  let title = '';
  const leaveOut = ({ text, line }: Passage): void => {
    if (objectives.length === 0 && !title) title = text.replace(/[.:]$/, '').slice(0, 80);
    else
      warnings.add('prose', {
        message: `${excerpt(text)} was read as a remark, and left out.`,
        line,
      });
  };
  for (const statement of withNamesJoined(splitStatements(plain), plain)) {
    const { text, section, line } = statement;
    if (UNSUPPORTED.test(text) && !/^\w+ (free|urs)/.test(text)) {
      const what = /^sos/i.test(text)
        ? 'special ordered sets'
        : 'semi-continuous variables or general constraints';
      throw new NonLinearError(`The model has ${what}. Only linear programs are supported.`, line);
    }
    if (/^title:? +[^-+<>=]/i.test(text)) title = text.replace(/^\S+ +/, '');
    else if (objectiveStart(text)) {
      const objective = readObjective(statement);
      const [sum = objective.sum, ...rest] = clausesOf(objective.sum, habits, true);
      objectives.push({ ...objective, sum });
      clauses.push(...rest.map((clause) => ({ ...clause, section })));
    } else if (isAside(text)) {
      warnings.add('definition', {
        message: `${excerpt(text)} was read as a remark, and left out.`,
        line,
      });
    } else if (
      objectives.length === 0 &&
      !/[<>]|[-+\d].{0,400}=|=.{0,400}[-+\d]/.test(text) &&
      !readDeclaration(text)
    )
      leaveOut(statement);
    else if (!LINDO_COMMAND.test(text)) clauses.push(...constraintsOf(statement, habits));
  }
  if (objectives.length === 0)
    throw new InputError(
      'There is no objective. Start with one, such as "max 3x + 2y".',
      clauses[0]?.line ?? 1,
    );

  learnVariables(objectives, clauses, variables);
  const tidied = <Part extends Passage>(part: Part): Part & { note?: string } => {
    const { words, ...rest } = withoutRemark(part, variables.knows);
    const message = `${excerpt(words ?? '')} was read as a unit or a remark, and not as a variable.`;
    if (words) warnings.add('unit', { message, line: part.line });
    return { ...part, ...rest };
  };
  const constraints = clauses.flatMap((clause): TypedConstraint[] => {
    if (readDeclaration(clause.text)) return [clause];
    if (isProse(clause, variables)) return (leaveOut(clause), []);
    const { note, ...rest } = tidied(clause);
    return [{ ...rest, label: labelOf(rest.label, note) }];
  });
  return {
    title,
    constraints,
    objectives: objectives.map((objective) => {
      const { note, ...sum } = tidied(objective.sum);
      const unit = /^in (.*)|^(\p{Sc}.*)/u
        .exec(note ?? '')
        ?.slice(1)
        .find(Boolean);
      const name = unit || /^\d/.test(note ?? '') ? undefined : note;
      return { ...objective, sum, name: objective.name ?? name, unit: objective.unit ?? unit };
    }),
  };
}

/** "x = number of tables", or the answer beside the exercise. "x is at most 3" is none. */
function isAside(text: string): boolean {
  if (/^(?:answer|(?:optimal )?solution|optimum)\b[^<>]*[:=]/i.test(text)) return true;
  return DEFINITION.test(text) && !RESTRICTS.test(text);
}

/** A name is preferred to a number. */
function labelOf(label?: string, note?: string): string | undefined {
  if (!note) return label;
  if (/^(\d[\d.]*[a-z]?|[a-z]|[ivx]+)$/.test(note)) return label ?? `(${note})`;
  return label && !label.startsWith('(') ? label : note;
}

function constraintsOf(statement: Statement, habits: Habits): TypedConstraint[] {
  const offset = Math.max(statement.text.length - 200, 0);
  const hasIndex = /\p{L}_?[ijkt]{1,2}(?:_[ijkt])?\s{0,2}[<>=∈,]|\p{L}_[ijkt]\b/u.test(
    statement.text.slice(offset),
  );
  const all =
    hasIndex || /∀|for all/.test(statement.text)
      ? FOR_ALL.exec(statement.text.slice(offset))
      : null;
  const [first, last] = [all?.[1] ?? all?.[3], all?.[2] ?? all?.[4]].map(Number);
  const indices = all ? ([first || 0, last || Infinity] as const) : undefined;
  const body = all ? within(statement, 0, offset + all.index) : statement;
  return clausesOf(body, habits).map((clause) => ({
    ...clause,
    section: statement.section,
    indices,
  }));
}

/** "Maximise the profit" is a title if an objective follows, and else takes its sum from the next line. */
function withNamesJoined(statements: readonly Statement[], plain: string): Statement[] {
  const joined: Statement[] = [];
  for (let at = 0; at < statements.length; at++) {
    const [own, next] = [statements[at], statements[at + 1]];
    const start = objectiveStart(own.text);
    const words = start ? own.text.slice(start.end).trim() : '';
    const isWords =
      /^\p{L}[\p{L} ,'.]*$/u.test(words) && next !== undefined && !/[<>]/.test(next.text);
    const uses = isWords ? namesIn(plain).filter((name) => name === words).length : NaN;
    const isName = uses <= 1 || (uses === 2 && next.text.replace(' ', '').startsWith(`${words}=`));
    if (!isName) joined.push(own);
    else if (objectiveStart(next.text)) joined.push({ ...own, text: `title ${own.text}` });
    else {
      const gap = '\n'.repeat(next.line - own.line);
      joined.push({ ...own, text: `${own.text.replace(/[.,]$/, '')}:${gap}${next.text}` });
      at++;
    }
  }
  return joined;
}

/** What stands in an objective's terms, or on the left of a relation, is surely a variable. */
function learnVariables(
  objectives: readonly TypedObjective[],
  clauses: readonly TypedConstraint[],
  variables: Variables,
): void {
  const bare = (passage: Passage): string => withoutRemark(passage, () => false).text;
  for (const { sum } of objectives)
    variables.learn(bare(sum).replace(/(?<=\p{L}\d{0,9}) +\p{L}[\p{L} /]{0,80}$/u, ''));
  for (const clause of clauses) {
    const text = bare(clause);
    if (SIMPLE.test(text) || readDeclaration(text) || !RELATION.test(text)) continue;
    variables.learn(text.replace(/(?<=[<>=][^-+<>=\p{L}]{0,60}\d) +\p{L}[^+<>=]{0,200}$/u, ''));
  }
  const texts = [...objectives.map(({ sum }) => sum), ...clauses].map(bare);
  variables.hasDecimalComma = texts.some((text) =>
    /(?<![\p{L}\d_,.[({])(?:0,\d|\d+,(?:\d{1,2}|\d{4,})(?![\d,]))/u.test(
      text.replace(/(?<=[\p{L}_]\d{0,9})[[(][^)\]]{0,80}[)\]]|[∈{].*/gu, ''),
    ),
  );
}

/** Words that name no variable and no amount cannot have been meant as a constraint. */
function isProse({ text, section }: TypedConstraint, variables: Variables): boolean {
  if (RELATION.test(text) || /^s[lu]b |∈/i.test(text)) return false;
  if (/^non-?negativity\b\D*$/i.test(text) || section === 'after end') return true;
  return !/[\d+]/.test(text) && !namesIn(text).some(variables.knows);
}
