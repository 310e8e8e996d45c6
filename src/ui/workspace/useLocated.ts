import type { ClassAddress, EntryAddress } from "../../links/address.ts";
import { useAsk, type Answer, type Reply } from "./useAsk.ts";

/** Which open class an address names. Moving inside the class does not ask again. */
export function useLocatedClass(address: ClassAddress | undefined): Answer<Reply<"locateClass">> {
  const which = address && {
    page: address.page,
    name: address.name,
    in: address.in,
    file: address.file,
    entry: address.entry,
    code: address.code,
  };
  return useAsk("locateClass", which ? [which] : null);
}

export function useLocatedEntry(address: EntryAddress | undefined): Answer<Reply<"locateEntry">> {
  return useAsk("locateEntry", address ? [address] : null);
}
