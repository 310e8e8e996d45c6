/** Turns whatever a question throws into a sentence that names what it was about. */
import { causeOf, Refusal } from "../archive/refusal.ts";
import { listOfNames } from "../views/name-list.ts";
import { visible } from "../views/visible.ts";
import type { Catalog } from "./catalog.ts";
import { entryError } from "./entry-content.ts";
import type { Entry } from "./source.ts";

/** As Chromium, Firefox and Safari word it. */
const MISSING_CODE = /dynamically imported module|importing a module script/i;

/** Our own messages are whole sentences in a plain `Error`, which those of the engine and of libraries are not. */
function isWorded(error: unknown): error is Error {
  return error instanceof Error && error.name === "Error" && !(error instanceof Refusal) && error.message.endsWith(".");
}

function faultOf(error: unknown): string {
  if (error instanceof Refusal) return causeOf(error);
  const text = String(error);
  if (MISSING_CODE.test(text)) return "could not be shown: a part of Classlens did not load. Reload the page.";
  return `could not be shown because of a fault in Classlens (${text}). Other views may still work.`;
}

/** Without an entry, the question was about all that is open. */
export function explained(error: unknown, catalog: Catalog, entry: Entry | undefined): Error {
  if (isWorded(error)) return error;
  if (entry) return entryError(entry, new Refusal(faultOf(error)));
  const names = listOfNames(catalog.files.map(({ root }) => root.origin.label));
  return new Error(`The answer${names && ` for ${names}`} ${visible(faultOf(error))}`);
}
