import type { ReactNode } from "react";
import type { ClassAddress } from "../../links/address.ts";
import { visible } from "../../views/visible.ts";
import { Link } from "../navigation/Link.tsx";
import { linkFailure } from "../share/receive.ts";
import { BadLink } from "../shared/BadLink.tsx";
import { Answered, Loading } from "../shared/Message.tsx";
import { useStore } from "../shared/store.ts";
import { NotOpen } from "../shared/NotOpen.tsx";
import { useLocatedClass } from "../workspace/useLocated.ts";
import { ClassHeading } from "./ClassHeading.tsx";
import { ClassTabs } from "./ClassTabs.tsx";
import "./class-page.css";

export function ClassPage({ address }: { readonly address: ClassAddress }): ReactNode {
  const located = useLocatedClass(address);
  const failure = useStore(linkFailure);
  if (failure !== undefined) {
    return (
      <BadLink message={failure}>
        <Link to={{ ...address, code: undefined }}>Look for {visible(address.name)} in a file of your own</Link>
      </BadLink>
    );
  }
  return (
    <Answered answer={located}>
      {(found) =>
        found ? (
          <div className="pane" key={found.id}>
            <ClassHeading located={found} address={address} />
            <ClassTabs id={found.id} address={address} />
          </div>
        ) : address.code === undefined ? (
          <NotOpen name={address.name} copy={address} />
        ) : (
          <Loading />
        )
      }
    </Answered>
  );
}
