import { ChevronRight } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import { visible } from "../../views/visible.ts";

/** Where an entry is, then its name. The places give way first when room is short. */
export function PageTitle({ places, name }: { readonly places: readonly string[]; readonly name: string }): ReactNode {
  return (
    <h1 className="page-title">
      {places.filter(Boolean).map((place, at) => (
        <Fragment key={at}>
          <span className="ellipsis" title={visible(place)}>
            {visible(place)}
          </span>
          <ChevronRight aria-hidden />
        </Fragment>
      ))}
      <strong className="ellipsis" title={visible(name)}>
        {visible(name)}
      </strong>
    </h1>
  );
}
