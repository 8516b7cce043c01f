/** Something said about the user's input, with its place where it has one. Lines count from 1. */
export interface Diagnostic {
  readonly message: string;
  readonly line?: number;
  /** The problem that was read may not be the one meant, as when a file is cut short. */
  readonly serious?: boolean;
  /** It states a convention that the answer rests on, and so belongs beside the answer. */
  readonly assumed?: boolean;
}

/** A fault in a file, an option or a parameter. Its message is fit to show as it is. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly line: number | undefined;

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }
}
