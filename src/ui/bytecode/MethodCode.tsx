import type { ReactNode } from "react";
import type { MethodSize } from "../../analysis/sizes.ts";
import type { Position } from "../../links/address.ts";
import type { BytecodeView, NoCode } from "../../views/bytecode/rows.ts";
import { plainText } from "../../views/rich.ts";
import { DeclarationLink } from "../kotlin/DeclarationLink.tsx";
import { Banner, EmptyState } from "../shared/Message.tsx";
import { RichText } from "../shared/RichText.tsx";
import { Handlers } from "./Handlers.tsx";
import { Instructions } from "./Instructions.tsx";

const NO_CODE: Readonly<Record<NoCode["kind"], readonly [string, string]>> = {
  abstract: ["This method is abstract.", "It has no bytecode: each class that implements it brings its own."],
  native: ["This method is native.", "It has no bytecode: its code is in a native library or in the JVM itself."],
  missing: ["This method has no code that can be read.", "It is neither abstract nor native, so a JVM refuses it."],
};

/** The inlining limits are everyday matters, which the list and the details cover. */
function SizeNote({ size }: { readonly size: MethodSize }): ReactNode {
  const { compiled, label, explanation } = size;
  return (
    !compiled && (
      <p className="method-note">
        <span className="badge warning">{label}</span> {explanation}
      </p>
    )
  );
}

interface MethodCodeProps {
  readonly view: BytecodeView;
  readonly position: Position;
}

export function MethodCode({ view: { declaration, kotlin, faults, body }, position }: MethodCodeProps): ReactNode {
  return (
    <>
      <div className="method-head code">
        <h2 title={plainText(declaration)}>
          <RichText value={declaration} />
        </h2>
        {kotlin.declaration && <DeclarationLink heading="Kotlin" declaration={kotlin.declaration} />}
        {kotlin.label && (
          <p className="method-note">
            <span className="badge">{kotlin.label.text}</span> {kotlin.label.explanation}
          </p>
        )}
        {body.kind === "code" && <SizeNote size={body.size} />}
        {kotlin.continuation && (
          <p className="method-note">
            While suspended, its state is kept in{" "}
            <span className="code">
              <RichText value={[kotlin.continuation]} />
            </span>
            .
          </p>
        )}
      </div>
      {faults.length > 0 && (
        <Banner kind="error">
          Part of this method is broken: {faults.join("; ")}. All that could be read is shown.
        </Banner>
      )}
      {body.kind === "code" ? (
        <>
          <Instructions listing={body} position={position} />
          {body.handlers.length > 0 && <Handlers rows={body.handlers} />}
        </>
      ) : (
        <EmptyState title={NO_CODE[body.kind][0]}>
          <p>{NO_CODE[body.kind][1]}</p>
        </EmptyState>
      )}
    </>
  );
}
