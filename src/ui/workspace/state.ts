import type { OpenFile, ScanProgress } from "../../workspace/protocol.ts";
import { useStorePart } from "../shared/store.ts";
import { workspaceState } from "./connection.ts";

export function useHasFiles(): boolean {
  return useStorePart(workspaceState, ({ files }) => files.length > 0);
}

export function useFiles(): readonly OpenFile[] {
  return useStorePart(workspaceState, ({ files }) => files);
}

export function useScan(): ScanProgress {
  return useStorePart(workspaceState, ({ scan }) => scan);
}

export function useRevision(): number {
  return useStorePart(workspaceState, ({ revision }) => revision);
}
