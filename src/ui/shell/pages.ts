/** All that the start page can do without. It is one chunk, since each costs a trip through the service worker. */
export { ClassPage } from "../class-page/ClassPage.tsx";
export { ComparePage } from "../compare/ComparePage.tsx";
export { EntryPage } from "../entry/EntryPage.tsx";
export { ErrorPage } from "../error/ErrorPage.tsx";
export { ShortcutList } from "../keys/ShortcutList.tsx";
export { OverviewPage } from "../overview/OverviewPage.tsx";
export { SearchPage } from "../search/SearchPage.tsx";
export { UsagesPage } from "../search/UsagesPage.tsx";
export { VersionsPage } from "../versions/VersionsPage.tsx";
export { FileTools } from "./FileTools.tsx";
