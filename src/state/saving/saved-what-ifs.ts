import * as v from 'valibot';
import { FIGURE_FIELDS, PART_KINDS } from '../../model/model-figures.ts';

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
/** JSON writes an infinite bound as null. */
const figure = v.nullable(v.number());

/** The problem is saved without its what-ifs, which are made again when it is opened. */
export const savedWhatIfs = v.array(
  v.pipe(
    v.object({
      kind: v.picklist(PART_KINDS),
      index: count,
      field: v.picklist(FIGURE_FIELDS),
      objective: v.optional(count),
      product: v.optional(count),
      key: v.string(),
      was: figure,
      now: figure,
    }),
    v.check(
      ({ field, was, now }) => /lower|upper/.test(field) || [was, now].every(Number.isFinite),
    ),
    v.transform((whatIf) => {
      const none = whatIf.field === 'lower' ? -Infinity : Infinity;
      return { ...whatIf, was: whatIf.was ?? none, now: whatIf.now ?? none };
    }),
  ),
);
