import { Component, type ReactNode } from "react";
import { messageOf } from "./format.ts";
import { Banner } from "./Message.tsx";

interface BoundaryProps {
  /** What is inside, as the subject of a sentence: "The Bytecode panel". */
  readonly subject: string;
  readonly children: ReactNode;
}

interface BoundaryState {
  readonly failure?: string;
}

/** Keeps a failure inside one pane. */
export class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = {};

  static getDerivedStateFromError(error: unknown): BoundaryState {
    return { failure: messageOf(error).replace(/\.$/, "") };
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    return (
      <Banner kind="error">
        {this.props.subject} could not be shown: {this.state.failure}. Your files are still open.{" "}
        <button type="button" className="link-button" onClick={() => this.setState({ failure: undefined })}>
          Try again
        </button>
      </Banner>
    );
  }
}
