/** Every view and state of the app, for the checks that each of them must pass. */
import { expect, type Locator, type Page } from "@playwright/test";
import { fixture, openFiles } from "./files.ts";
import { grid, selectedRow } from "./panel.ts";

/** Called with each view on show. The main ones are those that have a layout of their own on a phone. */
export type Visit = (name: string, isMain: boolean) => Promise<void>;

const FLOW = `class/demo.Flow?method=${encodeURIComponent("loop([I)I")}&pc=28`;
const ERROR = `java.lang.NoSuchMethodError: 'long demo.Lib.size()'
\tat demo.Flow.loop(Flow.java:12)`;

class Tour {
  readonly page: Page;
  private readonly visit: Visit;

  constructor(page: Page, visit: Visit) {
    this.page = page;
    this.visit = visit;
  }

  async see(name: string, sign: Locator, isMain = false): Promise<void> {
    await expect(sign.first(), name).toBeVisible();
    // The end of the Overview loads only once it is scrolled to.
    await expect(this.page.locator(".loading:not(.overview *), [aria-busy=true], .status-bar progress")).toHaveCount(0);
    await this.visit(name, isMain);
  }

  async at(address: string, name: string, sign: Locator, isMain = false): Promise<void> {
    await this.page.goto(`./#/${address}`);
    await this.see(name, sign, isMain);
  }

  async popup(opener: Locator, name: string, sign: Locator): Promise<void> {
    await opener.click();
    await this.see(name, sign, true);
    await this.page.keyboard.press("Escape");
  }

  /** Where the layout is narrow, the tree and the details are folded at first. */
  async unfold(name: RegExp): Promise<void> {
    const toggle = this.page.locator(".drawer-toggle[aria-expanded=false]").filter({ hasText: name });
    if (await toggle.isVisible()) await toggle.click();
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  heading(name: string | RegExp): Locator {
    return this.page.getByRole("heading", { name });
  }
}

async function withoutFiles(tour: Tour): Promise<void> {
  const { page } = tour;
  await tour.at("", "start", tour.button("Try a sample"), true);
  await page.keyboard.press("?");
  await tour.see("shortcuts", tour.heading("File tree"));
  await page.keyboard.press("Escape");
  await tour.at("versions", "versions", tour.heading("Class file versions"));
  await tour.at("class/shop.Cart?in=shop.jar", "not open", tour.button("Choose files"));
  await tour.at("class/shop.Cart?code=damaged", "bad link", page.getByText("This link cannot be opened"));
  await tour.at("compare", "nothing to compare", page.getByText("Open two jars or classes"));
  await page.goto("./#/");
  await openFiles(page, fixture("samples/error-page.jar"), fixture("samples/classes.dex"));
  await tour.see("notices", tour.button("Dismiss all"), true);
  await tour.button("Dismiss all").click();
  await openFiles(page, fixture("samples/shop.jar"));
  await tour.heading(/^Needs Java/).waitFor();
  await tour.unfold(/Files/);
  await tour.see("tree", page.getByRole("treeitem", { name: "Cents" }), true);
  await tour.button("Close shop.jar").click();
  await tour.see("recent files", page.getByRole("main").getByText("shop.jar"));
}

async function overview(tour: Tour): Promise<void> {
  const { page } = tour;
  const files = ["wrong-dependency.war", "one-broken.jar", "one-stray.jar", "removed-api.jar"];
  await page.goto("./#/?java=11");
  await openFiles(page, ...files.map((name) => fixture(`samples/${name}`)));
  await grid(page, "Findings").getByRole("row").nth(2).getByRole("gridcell").first().click();
  await tour.see("overview", selectedRow(page, "Findings"), true);
  await page.locator(".overview > :last-child").scrollIntoViewIfNeeded();
  await tour.see("end of the overview", tour.heading("Largest classes"));
  await page.goto("./#/error");
  await page.getByRole("main").getByRole("textbox").fill(ERROR);
  await tour.button("Go").click();
  await tour.see("pasted error", tour.heading("Called from"));
  await tour.at("class/demo.B", "broken class", page.getByRole("alert"));
}

async function classTabs(tour: Tour): Promise<void> {
  const { page } = tour;
  await page.goto("./#/");
  await openFiles(page, fixture("classes/java.jar"), fixture("classes/kotlin.jar"), fixture("samples/shop.jar"));
  await tour.heading(/^Needs Java/).waitFor();
  await tour.at(`${FLOW}&view=class`, "class", selectedRow(page, "Class"), true);
  await tour.at(`${FLOW}&view=bytecode`, "bytecode", selectedRow(page, "Bytecode"), true);
  await tour.popup(tour.button("Share"), "share", page.getByRole("textbox", { name: "Link with code" }));
  await tour.popup(tour.button("Export"), "export", page.getByRole("menu"));
  await tour.button("Go to class").click();
  await page.getByRole("combobox", { name: "Class name" }).fill("de");
  await tour.see("go to class", page.getByRole("dialog").getByRole("option", { selected: true }), true);
  await page.keyboard.press("Escape");
  await tour.at(`${FLOW}&view=javap`, "javap", page.getByRole("tabpanel").getByRole("row", { selected: true }));
  await tour.at(`${FLOW}&view=hex`, "hex", page.getByRole("treegrid").getByRole("row", { selected: true }), true);
  await tour.at(`${FLOW}&view=graph`, "graph", page.getByRole("listbox").getByRole("option", { selected: true }));
  await tour.at("class/demo.Nesting?view=source&line=8", "source", page.getByRole("row", { selected: true }));
  await page.goto("./#/class/shop.Cart?view=pool&index=2");
  await selectedRow(page, "Constant pool").waitFor();
  await tour.unfold(/Details/);
  await tour.see("constant pool", page.getByRole("complementary").getByRole("link"), true);
  await grid(page, "Constant pool").press("Space");
  await tour.see("whole row", page.getByRole("dialog"));
  await page.keyboard.press("Escape");
  const clear = encodeURIComponent("clear$shop()V");
  await tour.at(`class/shop.Cart?view=kotlin&method=${clear}`, "kotlin", selectedRow(page, "Kotlin declarations"));
  await tour.at("entry/META-INF%2FMANIFEST.MF", "manifest", grid(page, "Text"));
  await tour.at("entry/META-INF%2Fdemo.kotlin_module", "kotlin module", page.getByRole("grid").getByRole("link"));
  await tour.at("search?q=", "empty search", page.getByRole("search"));
  await tour.at("search?q=cart", "search", grid(page, "Search results").getByRole("link"), true);
  await tour.at("usages?class=shop.Cents", "usages", page.getByRole("grid").getByRole("link"));
}

async function comparison(tour: Tour): Promise<void> {
  const { page } = tour;
  await page.goto("./#/");
  const files = ["compare/old.jar", "compare/new.jar", "obfuscated/shop.jar", "obfuscated/mapping.txt"];
  await openFiles(page, ...files.map(fixture));
  await tour.see("mapping", page.getByRole("switch", { name: "Original names" }));
  const method = encodeURIComponent("insertedAtTarget(Z)V");
  const address = `compare?old=old.jar&new=new.jar&class=lib.Api%24Code&method=${method}`;
  await tour.at(address, "compare", grid(page, "Bytecode diff"), true);
}

/** Each leg starts from an empty page. */
export const LEGS: Readonly<Record<string, (page: Page, visit: Visit) => Promise<void>>> = Object.fromEntries(
  Object.entries({
    "the start page and its neighbours": withoutFiles,
    "the Overview and a pasted error": overview,
    "a class, entries and search": classTabs,
    "a mapping and a comparison": comparison,
  }).map(([name, leg]) => [name, (page: Page, visit: Visit) => leg(new Tour(page, visit))]),
);
