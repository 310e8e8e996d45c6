/** All that the start page can do without. Most is one chunk, since each costs a trip through the service worker. */
import { onDemand } from "../shared/on-demand.tsx";

export { ClassPage } from "../class-page/ClassPage.tsx";
export { EntryPage } from "../entry/EntryPage.tsx";
export { ShortcutList } from "../keys/ShortcutList.tsx";
export { OverviewPage } from "../overview/OverviewPage.tsx";
export { SearchPage } from "../search/SearchPage.tsx";
export { UsagesPage } from "../search/UsagesPage.tsx";
export { FileTools } from "./FileTools.tsx";

// No drop leads straight to these, so they stay out of what loads before a file is opened.
export const ComparePage = onDemand(() => import("../compare/ComparePage.tsx")).component((code) => code.ComparePage);
export const ErrorPage = onDemand(() => import("../error/ErrorPage.tsx")).component((code) => code.ErrorPage);
export const VersionsPage = onDemand(() => import("../versions/VersionsPage.tsx")).component(
  (code) => code.VersionsPage,
);
