/** A user's mistake. It is printed as a plain message, and ends the command with `exitCode`. */
export class Refusal extends Error {
  /** 1 for a fault in the input or a missed target, 2 for a wrong call. */
  readonly exitCode: 1 | 2;

  constructor(message: string, exitCode: 1 | 2 = 1) {
    super(message);
    this.exitCode = exitCode;
  }
}
