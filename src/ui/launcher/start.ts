import { visible } from "../../views/visible.ts";
import type { OpenInput } from "../../workspace/protocol.ts";
import { notify } from "../shell/notices.ts";
import { openInputs } from "../workspace/actions.ts";
import { unpackParcel } from "./parcel.ts";
import { LAUNCHED_PATH, TOKEN_PARAMETER, type LaunchedInput } from "./protocol.ts";

const AGAIN = "Run classlens again and use the address that it prints.";

function ask(path: string, token: string): Promise<Response> {
  return fetch(`${LAUNCHED_PATH}${path}?${new URLSearchParams({ [TOKEN_PARAMETER]: token })}`, { cache: "no-store" });
}

async function listInputs(token: string): Promise<LaunchedInput[]> {
  const response = await ask("", token).catch(() => undefined);
  if (!response) throw new Error(`The launcher has stopped, so its files were not opened. ${AGAIN}`);
  // A static host may answer any path with the page.
  if (!response.ok || !response.headers.get("Content-Type")?.startsWith("application/json"))
    throw new Error(`This address is from an earlier run of the launcher, so its files were not opened. ${AGAIN}`);
  return response.json();
}

async function fetchInput({ kind, name }: LaunchedInput, at: number, token: string): Promise<OpenInput[]> {
  try {
    const { files, unreadable } = await unpackParcel(await (await ask(String(at), token)).blob());
    if (unreadable[0] !== undefined) {
      const first = kind === "folder" ? `${name}/${unreadable[0]}` : name;
      const others = unreadable.length > 1 ? ` and ${unreadable.length - 1} more` : "";
      notify("error", `The launcher could not read ${visible(first)}${others}: deleted, or permission denied.`);
    }
    if (kind === "file")
      return files.map(({ file: { whole, start, size, lastModified } }) => ({
        kind,
        file: new File([whole.slice(start, start + size)], name, { lastModified }),
      }));
    return [{ kind, name, files }];
  } catch {
    const cause = "The launcher has stopped, or the browser has no room for it";
    notify("error", `${visible(name)} did not arrive. ${cause}. Drop it on the page instead.`);
    return [];
  }
}

async function fetchInputs(token: string): Promise<OpenInput[]> {
  const listed = await listInputs(token);
  return (await Promise.all(listed.map((input, at) => fetchInput(input, at, token)))).flat();
}

/** Opens what the `classlens` command was given. The token leaves the address, so that no shared link holds it. */
export function openLaunchedFiles(): void {
  const url = new URL(location.href);
  const token = url.searchParams.get(TOKEN_PARAMETER);
  if (token === null) return;
  url.searchParams.delete(TOKEN_PARAMETER);
  history.replaceState(history.state, "", url);
  void openInputs(fetchInputs(token));
}
