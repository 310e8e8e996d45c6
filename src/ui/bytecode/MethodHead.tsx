import type { ReactNode } from "react";
import type { Listing } from "../../views/bytecode/rows.ts";
import type { KotlinOrigin } from "../../views/kotlin/origin.ts";
import { plainText, type Rich } from "../../views/rich.ts";
import { DeclarationLink } from "../kotlin/DeclarationLink.tsx";
import { Link } from "../navigation/Link.tsx";
import { countOf } from "../shared/format.ts";
import { RichText } from "../shared/RichText.tsx";

interface MethodHeadProps {
  readonly declaration: Rich;
  readonly children?: ReactNode;
}

export function MethodHead({ declaration, children }: MethodHeadProps): ReactNode {
  return (
    <div className="method-head code">
      <h2 title={plainText(declaration)}>
        <RichText value={declaration} />
      </h2>
      {children}
    </div>
  );
}

interface MethodNotesProps {
  readonly kotlin: KotlinOrigin;
  readonly listing: Listing | undefined;
}

function SuspendNote({ kotlin: { continuation }, listing }: MethodNotesProps): ReactNode {
  const machine = listing?.stateMachine;
  if (!machine && !continuation) return null;
  return (
    <p className="method-note">
      {machine && (
        <>
          A{" "}
          <Link to={{ pc: machine.pc }} title="Go to the switch that chooses where the function goes on">
            state machine
          </Link>{" "}
          with {countOf(machine.suspensions, "suspension point")}.{" "}
        </>
      )}
      {continuation && (
        <>
          While suspended, its state is kept in{" "}
          <span className="code">
            <RichText value={[continuation]} />
          </span>
          .
        </>
      )}
    </p>
  );
}

/** What is special about a method. The inlining limits are everyday matters, which the list and the details cover. */
export function MethodNotes({ kotlin, listing }: MethodNotesProps): ReactNode {
  return (
    <>
      {kotlin.declaration && <DeclarationLink heading="Kotlin" declaration={kotlin.declaration} />}
      {kotlin.label && (
        <p className="method-note">
          <span className="badge">{kotlin.label.text}</span> {kotlin.label.explanation}
        </p>
      )}
      {listing && !listing.size.compiled && (
        <p className="method-note">
          <span className="badge warning">{listing.size.label}</span> {listing.size.explanation}
        </p>
      )}
      <SuspendNote kotlin={kotlin} listing={listing} />
    </>
  );
}
