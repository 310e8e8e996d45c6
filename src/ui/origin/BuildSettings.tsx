import type { ReactNode } from "react";

export function BuildSettings(): ReactNode {
  return null;
}
