import type { ClassAddress } from "../../links/address.ts";
import { currentAddress, locationStore } from "../navigation/location.ts";
import { messageOf } from "../shared/format.ts";
import { createStore } from "../shared/store.ts";
import { whileOpening } from "../workspace/actions.ts";
import { workspace } from "../workspace/connection.ts";

/** Why the code in the current address could not be opened. */
export const linkFailure = createStore<string | undefined>(undefined);

function linkedAddress(): ClassAddress | undefined {
  const address = currentAddress();
  return address?.page === "class" && address.code !== undefined ? address : undefined;
}

/** Opens the class that an address carries, on arriving at it. Closing that class does not count as arriving. */
export function receiveLinks(): void {
  let last: ClassAddress | undefined;
  function check(): void {
    const address = linkedAddress();
    if (address?.code === last?.code && address?.name === last?.name) return;
    last = address;
    linkFailure.set(undefined);
    if (!address) return;
    whileOpening(workspace.openLink(address)).catch((error: unknown) => {
      if (last === address) linkFailure.set(messageOf(error));
    });
  }
  locationStore.subscribe(check);
  check();
}
