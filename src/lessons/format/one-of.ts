import { InputError } from '../../model/input-error.ts';

const MOST_LISTED = 30;

/** The word, if it is one of those known; else an error that says what might have been meant. */
export function oneOf<Word extends string>(
  what: string,
  word: string,
  known: readonly Word[],
): Word {
  const found = known.find((other) => other === word);
  if (found !== undefined) return found;
  throw new InputError(`There is no ${what} "${word}". ${advice(word, known)}`);
}

function advice(word: string, known: readonly string[]): string {
  if (known.length === 0) return 'None has been defined.';
  if (known.length <= MOST_LISTED) return `Choose from: ${known.join(', ')}.`;
  const stems = word.split('-').map((part) => part.slice(0, 3).toLowerCase());
  const alike = known.filter((other) => stems.some((stem) => other.includes(stem)));
  return alike.length > 0 && alike.length <= MOST_LISTED
    ? `Did you mean: ${alike.join(', ')}?`
    : 'They are listed in docs/teaching.md.';
}
