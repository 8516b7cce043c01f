/** Finds where each statement of a typed model starts and ends, with or without punctuation. */
import { isDeclarationWord, readDeclaration } from './declarations.ts';
import { SOFT_BREAK } from './latex.ts';
import { objectiveStart } from './objective.ts';
import { type Passage, pattern, RELATION, WORD_END, WORD_START } from './words.ts';

export interface Statement extends Passage {
  readonly section: 'model' | 'bounds' | 'after end';
}

interface Piece extends Statement {
  /** A semicolon or a heading stands before it, so it continues nothing. */
  readonly isFresh: boolean;
}

const SUBJECT_TO = pattern(
  String.raw`${WORD_START}(?:subj(?:ect|ected|\.)? {0,2}to(?: the)?(?: following)?(?: constraints?| restrictions?| conditions?)?|such that|so that|sujeto a|sous(?: les)? contraintes|s ?\. ?[tca]|s/t(?= [^-+<>=]))${WORD_END}\.? ?[:,]?`,
);
/** LINDO's, where no variable of that name can be meant. */
const BARE_ST = pattern(
  String.raw`(?<=^ *|\p{L}\d{0,9},? +)st${WORD_END}(?! *[+<>=,*/]| *- )\.? ?:?`,
);
const HEADING = pattern(
  String.raw`^(?:(?:the )?(?:constraints?|restrictions?|objectives?(?: function)?|(?:decision )?variables|(bounds?))(?: ?:|$)|(end)\.?$|(?:where|with|and|given|let)(?: ?:|$| (?! ?[-+<>=,*/])))`,
);
const ENDS_OPEN = /[-+*/(<>=:^]$/;

export function splitStatements(plain: string): Statement[] {
  const pieces = piecesOf(plain);
  const startsRow = leadsToRelation(pieces);
  const statements: Statement[] = [];
  for (let at = 0; at < pieces.length;) {
    const { line, section } = pieces[at];
    let { text } = pieces[at];
    let isWhole = RELATION.test(text) || readDeclaration(text) !== null;
    const objective = objectiveStart(text);
    const isList = isDeclarationWord(text.split(/[ :]/, 1)[0]) && !RELATION.test(text);
    for (at++; at < pieces.length && !pieces[at].isFresh; at++) {
      const [last, next] = [pieces[at - 1], pieces[at]];
      const isSigned = /^[-+]/.test(next.text);
      const isOpen = ENDS_OPEN.test(last.text.slice(-1)) || /^[<>=*/)]/.test(next.text);
      let continues = isOpen || (isSigned && (!isWhole || !startsRow[at]));
      if (objective) {
        const isEmpty = text.length === objective.end;
        continues = isOpen || isEmpty || (isSigned && !RELATION.test(next.text));
      } else if (isList || (!isWhole && last.text.endsWith(','))) {
        const isNames = !RELATION.test(next.text) && !isDeclarationWord(next.text.split(' ', 1)[0]);
        continues ||=
          last.text.endsWith(',') || (isNames && isDeclarationWord(text.split('\n', 1)[0]));
      }
      if (!continues || objectiveStart(next.text)) break;
      text += ('\n'.repeat(next.line - last.line) || ' ') + next.text;
      isWhole ||= RELATION.test(next.text);
    }
    statements.push({ text, line, section });
  }
  return statements;
}

/** By piece: whether a relation comes in it, or in the lines that carry it on. */
function leadsToRelation(pieces: readonly Piece[]): boolean[] {
  const leads = pieces.map(({ text }) => RELATION.test(text));
  for (let at = pieces.length - 2; at >= 0; at--) {
    const next = pieces[at + 1];
    leads[at] ||= leads[at + 1] && !next.isFresh && /^[-+<>=]/.test(next.text);
  }
  return leads;
}

/** The lines, cut at semicolons and headings, and without those. */
function piecesOf(plain: string): Piece[] {
  const pieces: Piece[] = [];
  let section: Statement['section'] = 'model';
  let isFresh = true;
  let hasHeading = false;
  const add = (part: string, line: number): void => {
    let text = part.trim();
    for (let heading; (heading = HEADING.exec(text)); isFresh = true) {
      if (heading[1] || heading[2]) section = heading[1] ? 'bounds' : 'after end';
      text = text.slice(heading[0].length).trim();
    }
    if (/^[-=_*.,{} ]*$/.test(text) && !/^[-=]$/.test(text)) return;
    pieces.push({ text, line, section, isFresh });
    isFresh = false;
  };
  plain.split('\n').forEach((whole, index) => {
    for (const part of whole.split(new RegExp(`(;)|${SOFT_BREAK}`))) {
      if (part === ';') isFresh = true;
      if (!part || part === ';') continue;
      const heading = SUBJECT_TO.exec(part) ?? (hasHeading ? null : BARE_ST.exec(part));
      add(part.slice(0, heading?.index), index + 1);
      if (!heading) continue;
      [isFresh, hasHeading, section] = [true, true, 'model'];
      add(part.slice(heading.index + heading[0].length), index + 1);
    }
  });
  return pieces;
}
