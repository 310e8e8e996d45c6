import type { ReactNode } from "react";
import type { Address } from "../../links/address.ts";
import { visible } from "../../views/visible.ts";
import { useLocation } from "../navigation/location.ts";
import { Boundary } from "../shared/Boundary.tsx";
import { BadLink } from "../shared/BadLink.tsx";
import { pages } from "./page-code.ts";
import { StartPage } from "../start/StartPage.tsx";
import { Loading } from "../shared/Message.tsx";
import { useStore } from "../shared/store.ts";
import { opening } from "../workspace/actions.ts";
import { useHasFiles } from "../workspace/state.ts";

const OverviewPage = pages.component((code) => code.OverviewPage);
const ClassPage = pages.component((code) => code.ClassPage);
const VersionsPage = pages.component((code) => code.VersionsPage);
const ErrorPage = pages.component((code) => code.ErrorPage);
const EntryPage = pages.component((code) => code.EntryPage);
const SearchPage = pages.component((code) => code.SearchPage);
const UsagesPage = pages.component((code) => code.UsagesPage);
const ComparePage = pages.component((code) => code.ComparePage);

function Content({ address }: { readonly address: Address }): ReactNode {
  const hasFiles = useHasFiles();
  const busy = useStore(opening) > 0;
  switch (address.page) {
    case "home":
      if (hasFiles) return <OverviewPage address={address} />;
      return busy ? <Loading /> : <StartPage />;
    case "versions":
      return <VersionsPage />;
    case "error":
      return <ErrorPage />;
    case "class":
      return <ClassPage address={address} />;
    case "search":
      return <SearchPage address={address} />;
    case "usages":
      return <UsagesPage address={address} />;
    case "compare":
      return <ComparePage address={address} />;
    case "entry":
      return <EntryPage address={address} />;
  }
}

function titleOf(address: Address): string {
  switch (address.page) {
    case "home":
      return "Classlens";
    case "versions":
      return "Java versions · Classlens";
    case "error":
      return "Explain an error · Classlens";
    case "class":
      return `${visible(address.name.slice(address.name.lastIndexOf(".") + 1))} · Classlens`;
    case "search":
      return "Search · Classlens";
    case "usages":
      return "Usages · Classlens";
    case "compare":
      return "Compare · Classlens";
    case "entry":
      return `${visible(address.path)} · Classlens`;
  }
}

/** What the address names. */
export function Page(): ReactNode {
  const here = useLocation();
  return (
    <main className="page" tabIndex={-1}>
      {here.ok ? (
        <Boundary key={titleOf(here.address)} subject="This page">
          <title>{titleOf(here.address)}</title>
          <Content address={here.address} />
        </Boundary>
      ) : (
        <BadLink message={here.message} />
      )}
    </main>
  );
}
