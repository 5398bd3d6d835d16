export interface Place {
  file: string;
  line?: number;
}

/** The user's input is at fault: shown as "FILE:LINE: cause" with no stack trace, and the exit code is 2. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(
    cause: string,
    readonly where?: Place,
  ) {
    super(where ? `${where.file}${where.line === undefined ? "" : `:${where.line}`}: ${cause}` : cause);
  }
}
