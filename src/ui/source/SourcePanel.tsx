import type { ReactNode } from "react";
import type { PanelProps } from "../class-page/panel.ts";
import { Loading } from "../shared/Message.tsx";

export function SourcePanel(_props: PanelProps): ReactNode {
  return <Loading />;
}
