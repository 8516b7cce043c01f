/** What can be edited of a node and of an arc, for the form in the drawing and the tables alike. */
import type { ReactNode } from 'react';
import { suppliesOf, type FlowModel } from '../../../model/sites.ts';
import { editProblem } from '../../../state/session.ts';
import { NumberField } from '../../kit/NumberField.tsx';
import { TextField } from '../../kit/TextField.tsx';
import type { EditingChoices } from './editing-choices.ts';

export interface EditorField {
  readonly title: string;
  readonly meaning?: string;
  readonly text?: boolean;
  /** In rem. */
  readonly width?: number;
  /** The problem says nothing in it yet, so it is shown only on request. */
  readonly isUnused?: boolean;
  readonly value: (index: number) => number | string;
  readonly cell: (index: number) => ReactNode;
}

interface Entry<Value> extends Omit<EditorField, 'value' | 'cell'> {
  readonly value: (index: number) => Value;
  readonly edit: (index: number, value: Value) => FlowModel;
}

interface NumberEntry extends Entry<number> {
  readonly check?: (index: number, value: number) => string | false;
  /** Whether it may be left empty, which reads as Infinity. */
  readonly allowInfinite?: boolean;
  readonly placeholder?: string;
}

type NameOf = (index: number) => string;

export function numberField(
  nameOf: NameOf,
  { edit, check, allowInfinite, placeholder, ...field }: NumberEntry,
): EditorField {
  return {
    ...field,
    cell: (index) => (
      <NumberField
        label={`${field.title} of ${nameOf(index)}`}
        value={field.value(index)}
        {...{ allowInfinite, placeholder }}
        check={(value) => check?.(index, value) || undefined}
        onCommit={(value) => editProblem(edit(index, value))}
      />
    ),
  };
}

export function textField(
  nameOf: NameOf,
  { edit, ...field }: Entry<string>,
  placeholder?: NameOf,
): EditorField {
  return {
    ...field,
    text: true,
    cell: (index) => (
      <TextField
        label={`${field.title} of ${nameOf(index)}`}
        value={field.value(index)}
        placeholder={placeholder?.(index)}
        onCommit={(text) => editProblem(edit(index, text))}
      />
    ),
  };
}

export function flagField(nameOf: NameOf, { edit, value, ...field }: Entry<boolean>): EditorField {
  return {
    ...field,
    value: (index) => Number(value(index)),
    cell: (index) => (
      <input
        type="checkbox"
        aria-label={`${field.title}: ${nameOf(index)}`}
        checked={value(index)}
        onChange={({ target }) => editProblem(edit(index, target.checked))}
      />
    ),
  };
}

/** A figure that each commodity has for itself. Where the chosen ones differ it shows none. */
export function byCommodity(
  problem: FlowModel,
  { commodity }: EditingChoices,
  value: (index: number, k: number) => number,
  edit: (problem: FlowModel, index: number, value: number, k: number) => FlowModel,
): Pick<NumberEntry, 'value' | 'edit' | 'placeholder'> {
  const chosen = commodity === undefined ? [...suppliesOf(problem).keys()] : [commodity];
  return {
    placeholder: chosen.length > 1 ? 'varies' : undefined,
    value: (index) => {
      const [first, ...others] = chosen.map((k) => value(index, k));
      return others.every((other) => other === first) ? first : NaN;
    },
    edit: (index, typed) => chosen.reduce((edited, k) => edit(edited, index, typed, k), problem),
  };
}

/** Those to show, under titles that differ, whatever the user has called things. */
export function shownFields(
  fields: readonly EditorField[],
  { showsAll }: EditingChoices,
): EditorField[] {
  const titles = new Set(['Node', 'Arc', 'Delete']);
  return fields
    .filter(({ isUnused }) => showsAll || !isUnused)
    .map((field, k) => {
      const title = titles.has(field.title) ? `${field.title} (${k + 1})` : field.title;
      titles.add(title);
      return { ...field, title };
    });
}

/** A maximum flow has capacities, and neither supplies nor costs. */
export function isMaximumFlow(problem: FlowModel): boolean {
  return problem.kind === 'network' && problem.posedAs?.kind === 'max-flow';
}
