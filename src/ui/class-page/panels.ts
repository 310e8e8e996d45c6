import type { ComponentType } from "react";
import type { ClassView } from "../../links/address.ts";
import { BytecodePanel } from "../bytecode/BytecodePanel.tsx";
import { ClassPanel } from "../class/ClassPanel.tsx";
import { HexPanel } from "../hex/HexPanel.tsx";
import { JavapPanel } from "../javap/JavapPanel.tsx";
import { KotlinPanel } from "../kotlin/KotlinPanel.tsx";
import { PoolPanel } from "../pool/PoolPanel.tsx";
import { onDemand } from "../shared/on-demand.tsx";
import type { PanelProps } from "./panel.ts";

interface Panel {
  readonly title: string;
  /** So that all tabs fit on a phone. */
  readonly shortTitle?: string;
  readonly Component: ComponentType<PanelProps>;
}

export const PANELS: Readonly<Record<ClassView, Panel>> = {
  class: { title: "Class", Component: ClassPanel },
  pool: { title: "Constant pool", shortTitle: "Pool", Component: PoolPanel },
  bytecode: { title: "Bytecode", Component: BytecodePanel },
  kotlin: { title: "Kotlin", Component: KotlinPanel },
  javap: { title: "javap", Component: JavapPanel },
  hex: { title: "Hex", Component: HexPanel },
  graph: {
    title: "Graph",
    Component: onDemand(() => import("../graph/GraphPanel.tsx")).component((code) => code.GraphPanel),
  },
  source: {
    title: "Source",
    Component: onDemand(() => import("../source/SourcePanel.tsx")).component((code) => code.SourcePanel),
  },
};
