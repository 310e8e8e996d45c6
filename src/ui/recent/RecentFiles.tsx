export function RecentFiles(): null {
  return null;
}
