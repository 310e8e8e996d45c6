/** Something that the user can mend. It is printed without a stack. */
export class Failure extends Error {}

export function codeOf(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : String(error);
}
