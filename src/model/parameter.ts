export type ParameterValue = number | string | boolean;

interface Described<Value> {
  readonly label: string;
  /** As the paper prints it. */
  readonly symbol?: string;
  readonly meaning: string;
  readonly default: Value;
  /** Where the workbench, which is there to be watched, starts from another value. */
  readonly workbenchDefault?: Value;
}

/** `min` and `max` are both allowed. */
export interface NumberParameter extends Described<number> {
  readonly type: 'number' | 'integer';
  readonly min: number;
  readonly max: number;
}

interface ChoiceParameter extends Described<string> {
  readonly type: 'choice';
  readonly choices: readonly string[];
}

interface SwitchParameter extends Described<boolean> {
  readonly type: 'switch';
}

export type Parameter = NumberParameter | ChoiceParameter | SwitchParameter;

export type ParameterTable = Readonly<Record<string, Parameter>>;

/** The values of a table declared `as const satisfies ParameterTable`, each with its own type. */
export type ValuesOf<Table extends ParameterTable> = {
  readonly [Name in keyof Table]: Table[Name] extends ChoiceParameter
    ? Table[Name]['choices'][number]
    : Table[Name] extends SwitchParameter
      ? boolean
      : number;
};
