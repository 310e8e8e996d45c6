/** Renders the PNG icons in public/ from public/icon.svg. */
import { chromium } from "@playwright/test";
import { readFile } from "node:fs/promises";
import { CHROMIUM_FLAGS, chromiumPath } from "./chromium.ts";

// The system cuts its own shape out of an icon that has an inset, so its colour runs to the edges.
const ICONS: readonly { readonly name: string; readonly size: number; readonly inset?: string }[] = [
  { name: "icon-192", size: 192 },
  { name: "icon-512", size: 512 },
  { name: "icon-maskable", size: 512, inset: "12%" },
  { name: "apple-touch-icon", size: 180, inset: "4%" },
];

const svg = await readFile("public/icon.svg", "utf8");
const browser = await chromium.launch({ executablePath: chromiumPath(), args: [...CHROMIUM_FLAGS] });
const page = await browser.newPage();
for (const { name, size, inset } of ICONS) {
  await page.setViewportSize({ width: size, height: size });
  await page.setContent(`<body style="margin: ${inset ?? 0}; line-height: 0">${svg}</body>`);
  if (inset) await page.addStyleTag({ content: `html { background: ${await page.getAttribute("rect", "fill")} }` });
  await page.screenshot({ path: `public/${name}.png`, omitBackground: true });
}
await browser.close();
