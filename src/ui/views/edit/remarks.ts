/** The user's comments are no part of a problem, so they are carried from one text to the next. */
import { FORMATS } from '../../../formats/formats.ts';
import type { TextDraft } from './text.ts';

interface Line {
  readonly text: string;
  /** The line without its comment and its spacing. */
  readonly code: string;
  readonly remark?: string;
}

/**
 * `written`, with each comment of `typed` above the line that it stood above. Where that line has
 * changed or gone, the comment follows the last line before it that has not.
 */
export function withRemarks(typed: TextDraft, written: TextDraft): string {
  const lines = linesOf(written);
  const own = new Set(lines.map(({ remark }) => remark));
  const places = new Map(lines.map(({ code }, place) => [code, place]));
  const above = lines.map((): string[] => []);
  let next = 0;
  let waiting: string[] = [];
  const put = (place: number): void => {
    const last = above.length - 1;
    for (const remark of waiting)
      above[Math.min(place, last)].push(`${FORMATS[written.format].syntax?.commentSign} ${remark}`);
    waiting = [];
  };
  for (const { code, remark } of linesOf(typed)) {
    // An annotation, such as a node's name, is part of the problem and has been written anew.
    if (remark && !remark.startsWith('@') && !own.has(remark)) waiting.push(remark);
    if (!code) continue;
    const place = places.get(code);
    put(next === 0 ? 0 : (place ?? next));
    if (place !== undefined) next = place + 1;
  }
  put(lines.length);
  return lines.flatMap(({ text }, place) => [...above[place], text]).join('\n');
}

function linesOf({ text, format }: TextDraft): Line[] {
  return text.split('\n').map((line) => {
    const [, before = line, remark] = FORMATS[format].syntax?.comment.exec(line) ?? [];
    return { text: line, code: before.replaceAll(/\s/g, ''), remark: remark?.trim() };
  });
}
