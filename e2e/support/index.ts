export { expect } from "@playwright/test";
export { download, dropFiles, fixture, openFiles } from "./files.ts";
export { test } from "./test.ts";
export { holdScan } from "./scan.ts";
