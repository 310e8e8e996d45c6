import type { ReactNode } from "react";
import type { PanelProps } from "../class-page/panel.ts";

export function HexPanel(_props: PanelProps): ReactNode {
  return null;
}
