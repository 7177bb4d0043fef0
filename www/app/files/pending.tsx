import type { JSX } from "preact";
import { sentence } from "../../support/format.ts";
import { facts } from "../view/current.ts";

/** Stands in for the facts about a graph until they come. */
export function Pending(): JSX.Element {
  const { isWorking, failure, progress } = facts.value;
  return (
    <p class="note">
      {isWorking ? `${progress?.label ?? "Waiting for the scene"}…` : failure && sentence(failure.message)}
    </p>
  );
}
