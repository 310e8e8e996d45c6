import { onDemand } from "../shared/on-demand.tsx";

/** The components of pages.ts. */
export const pages = onDemand(() => import("./pages.ts"));
