/** Takes the launcher's token out of the address, so that it never ends up in a shared link. */
export function openLaunchedFiles(): void {
  const url = new URL(location.href);
  if (!url.searchParams.has("launch")) return;
  url.searchParams.delete("launch");
  history.replaceState(history.state, "", url);
}
