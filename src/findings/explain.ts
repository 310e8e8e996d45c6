import type { Indexed } from "../workspace/workspace.ts";

export function explainError(_indexed: Indexed, _text: string): never[] {
  return [];
}
