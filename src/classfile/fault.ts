/** Where reading stopped, and why. */
export interface Fault {
  /** From the start of the class file. */
  readonly offset: number;
  /** A clause that ends with the offset: "constant #1 has unknown tag 60 (offset 0x0a)". */
  readonly message: string;
}

/** The only error that this folder throws. */
export class ClassFormatError extends Error {
  override readonly name = "ClassFormatError";
  readonly offset: number;

  constructor(cause: string, offset: number) {
    super(faultAt(cause, offset).message);
    this.offset = offset;
  }
}

export function faultAt(cause: string, offset: number): Fault {
  return { offset, message: `${cause} (offset 0x${offset.toString(16).padStart(2, "0")})` };
}

/** Any other error is a bug of ours rather than a fault of the file, so it is thrown again. */
export function faultOf(error: unknown): Fault {
  if (error instanceof ClassFormatError) return { offset: error.offset, message: error.message };
  throw error;
}

/** How deep annotations and types may nest. */
export const MAX_NESTING = 256;
