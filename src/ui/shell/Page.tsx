import type { ReactNode } from "react";
import type { Address } from "../../links/address.ts";
import { visible } from "../../views/visible.ts";
import { useLocation } from "../navigation/location.ts";
import { Boundary } from "../shared/Boundary.tsx";
import { BadLink } from "../shared/BadLink.tsx";
import { onDemand } from "../shared/on-demand.tsx";
import { StartPage } from "../start/StartPage.tsx";
import { Loading } from "../shared/Message.tsx";
import { useStore } from "../shared/store.ts";
import { opening } from "../workspace/actions.ts";
import { useHasFiles } from "../workspace/state.ts";

const OverviewPage = onDemand(async () => (await import("../overview/OverviewPage.tsx")).OverviewPage);
const ClassPage = onDemand(async () => (await import("../class-page/ClassPage.tsx")).ClassPage);
const VersionsPage = onDemand(async () => (await import("../versions/VersionsPage.tsx")).VersionsPage);
const ErrorPage = onDemand(async () => (await import("../error/ErrorPage.tsx")).ErrorPage);
const EntryPage = onDemand(async () => (await import("../entry/EntryPage.tsx")).EntryPage);
const SearchPage = onDemand(async () => (await import("../search/SearchPage.tsx")).SearchPage);
const UsagesPage = onDemand(async () => (await import("../search/UsagesPage.tsx")).UsagesPage);
const ComparePage = onDemand(async () => (await import("../compare/ComparePage.tsx")).ComparePage);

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
    <main className="page">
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
