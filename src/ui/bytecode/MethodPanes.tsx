import { useEffect, type ReactNode } from "react";
import type { MethodRow } from "../../views/bytecode/rows.ts";
import { visible } from "../../views/visible.ts";
import type { PanelProps } from "../class-page/panel.ts";
import { select } from "../navigation/targets.ts";
import { WithDetails } from "../shared/DetailsPane.tsx";
import { Answered, EmptyState, Loading } from "../shared/Message.tsx";
import { Split } from "../shared/Split.tsx";
import { useIsWide } from "../shared/viewport.ts";
import { useAsk, type Answer } from "../workspace/useAsk.ts";
import { MethodDrawer } from "./MethodDrawer.tsx";
import { MethodList, type MethodView } from "./MethodList.tsx";
import "./methods.css";

function NoMethods({ id }: Pick<PanelProps, "id">): ReactNode {
  return (
    <Answered answer={useAsk("classHeader", [id])}>
      {({ fault, excerpt }) =>
        excerpt ? (
          <EmptyState title="This excerpt holds no method.">
            <p>Open the whole file, or ask for a link that is made with a method selected.</p>
          </EmptyState>
        ) : (
          <EmptyState
            title={
              fault ? "No method of this class could be read." : "This class has no methods, so it has no bytecode."
            }
          />
        )
      }
    </Answered>
  );
}

function NoSuchMethod({ method }: { readonly method: string }): ReactNode {
  return (
    <EmptyState title="This class has no such method.">
      <p className="code">{visible(method)}</p>
      <p>The link may be for another version of the class. Choose a method from the list.</p>
    </EmptyState>
  );
}

function firstOf(rows: readonly MethodRow[] = []): string | undefined {
  return (rows.find(({ hasCode }) => hasCode) ?? rows[0])?.key;
}

interface MethodPanesProps<Content> extends PanelProps {
  readonly view: MethodView;
  /** About the method of `position`: undefined if the class lacks it. */
  readonly answer: Answer<Content | undefined>;
  readonly children: (content: Content) => ReactNode;
}

/** One method, between the list to choose it from and the details of its selected instruction. */
export function MethodPanes<Content>({ id, position, view, answer, children }: MethodPanesProps<Content>): ReactNode {
  const { method, pc } = position;
  const wide = useIsWide();
  const methods = useAsk("methodList", [id]);
  const details = useAsk("instructionDetails", method === undefined ? null : [id, method, pc], { keepPrevious: true });

  const first = firstOf(methods.value);
  useEffect(() => {
    if (method === undefined && first !== undefined) select({ view, method: first });
  }, [view, method, first]);

  if (methods.value?.length === 0) return <NoMethods id={id} />;
  const list = { view, methods, selected: method };
  const content =
    method === undefined ? (
      <Loading />
    ) : (
      <Answered answer={answer}>{(found) => (found ? children(found) : <NoSuchMethod method={method} />)}</Answered>
    );
  return (
    <WithDetails details={details} hint="Select an instruction to see what it does.">
      {wide ? (
        <Split name="methods" side="left" size="min(17rem, 30%)" pane={<MethodList {...list} />}>
          {content}
        </Split>
      ) : (
        <MethodDrawer {...list}>{content}</MethodDrawer>
      )}
    </WithDetails>
  );
}
