/** Takes the README's screenshot from the production build in dist/. */
import { chromium } from "@playwright/test";
import { preview } from "vite";
import { CHROMIUM_FLAGS, chromiumPath } from "./chromium.ts";

const server = await preview({ preview: { port: 0 } });
const browser = await chromium.launch({ executablePath: chromiumPath(), args: [...CHROMIUM_FLAGS] });
const page = await browser.newPage({ viewport: { width: 1440, height: 760 } });
await page.goto(server.resolvedUrls?.local[0] ?? "");
await page.getByRole("button", { name: "Try a sample" }).click();
await page.getByRole("treeitem", { name: "Catalog", exact: true }).click();
await page.getByRole("tab", { name: "Bytecode" }).click();
await page.getByRole("grid", { name: "Methods" }).getByRole("row", { name: "find" }).click();
await page.getByRole("row", { name: "getIsbn" }).getByText("invokevirtual").click();
await page.getByRole("heading", { name: "invokevirtual" }).waitFor();
await page.screenshot({ path: "docs/screenshot.png" });
await browser.close();
await server.close();
