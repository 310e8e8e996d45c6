import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { expect, test } from "./support/index.ts";
import { LEGS } from "./support/tour.ts";

/** The legacy mode spares a second page for each run. It differs only for frames, and there are none. */
async function graveViolations(page: Page): Promise<string[]> {
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
  const { violations } = await axe.analyze();
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`));
}

const LOOKS = [
  { look: "light", colorScheme: "light", phone: false },
  { look: "dark", colorScheme: "dark", phone: false },
  { look: "on a phone", colorScheme: "light", phone: true },
] as const;

test.describe.configure({ timeout: 180_000 });

for (const { look, colorScheme, phone } of LOOKS) {
  test.describe(look, () => {
    test.use({
      colorScheme,
      hasTouch: phone,
      viewport: phone ? { width: 390, height: 844 } : { width: 1280, height: 720 },
    });

    for (const [name, walk] of Object.entries(LEGS)) {
      test(`axe finds nothing serious in ${name}`, async ({ page }) => {
        await walk(page, async (view, isMain) => {
          if (isMain || !phone) expect.soft(await graveViolations(page), view).toEqual([]);
        });
      });
    }
  });
}
