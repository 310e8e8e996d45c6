import type { ReactNode } from "react";
import type { ClassAddress } from "../../links/address.ts";
import { Answered } from "../shared/Message.tsx";
import { NotOpen } from "../shared/NotOpen.tsx";
import { useLocatedClass } from "../workspace/useLocated.ts";
import { ClassHeading } from "./ClassHeading.tsx";
import { ClassTabs } from "./ClassTabs.tsx";
import "./class-page.css";

export function ClassPage({ address }: { readonly address: ClassAddress }): ReactNode {
  const located = useLocatedClass(address);
  return (
    <Answered answer={located}>
      {(found) =>
        found ? (
          <div className="pane" key={found.id}>
            <ClassHeading located={found} address={address} />
            <ClassTabs id={found.id} address={address} />
          </div>
        ) : (
          <NotOpen name={address.name} />
        )
      }
    </Answered>
  );
}
