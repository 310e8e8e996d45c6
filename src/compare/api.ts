import type { Indexed } from "../workspace/workspace.ts";

export function compareFiles({ catalog }: Indexed): string[] {
  return catalog.sources.map(({ origin }) => origin.label);
}

export function compareClass({ catalog }: Indexed, name: string): number {
  return catalog.classesNamed(name).length;
}

export function compareMethod({ catalog }: Indexed, name: string): number {
  return catalog.classesNamed(name).length;
}
