import type { JSX } from "preact";
import type { Passage } from "../scenes/scene.ts";

/** Sets the marks that a {@link Passage} may hold. */
export function Prose({ text }: { text: string }): JSX.Element {
  const parts = text.split(/(\*[^*]+\*|\$[^$]+\$)/).map((part, index) => {
    if (index % 2 === 0) return part;
    const Mark = part.startsWith("*") ? "dfn" : "i";
    return <Mark key={index}>{part.slice(1, -1)}</Mark>;
  });
  return <>{parts}</>;
}

export function Passages({ of }: { of: Passage[] }): JSX.Element {
  return (
    <>
      {of.map((passage) =>
        typeof passage === "string" ? (
          <p key={passage}>
            <Prose text={passage} />
          </p>
        ) : (
          <div key={passage.formula} class="formula">
            <div dangerouslySetInnerHTML={{ __html: passage.formula }} />
            {passage.legend && (
              <p>
                <Prose text={passage.legend} />
              </p>
            )}
          </div>
        ),
      )}
    </>
  );
}
