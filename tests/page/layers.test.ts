/** The layers of the page, as docs/architecture.md has them. */
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { wwwDir } from "../../scripts/support/paths.ts";

/** From the bottom up. */
const LAYERS = ["support", "model", "draw", "engine", "scenes", "app"];

const layerOf = (file: string): number => LAYERS.indexOf(file.split("/")[0] ?? "");

const sources = readdirSync(wwwDir, { recursive: true, encoding: "utf8" })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => /\.tsx?$/.test(file) && layerOf(file) >= 0)
  .map((file) => ({ file, text: readFileSync(`${wwwDir}/${file}`, "utf8") }));

const imports = sources.flatMap(({ file, text }) =>
  [...text.matchAll(/(?:from|import) "(\.[^"]+\.tsx?)"/g)].map(([, path = ""]): [string, string] => [
    file,
    posix.join(posix.dirname(file), path),
  ]),
);

/** The links that lie on a circle, or between two: what is left after peeling off all loose ends. */
function circles(links: [string, string][]): string[] {
  const [starts, ends] = [0, 1].map((end) => new Set(links.map((link) => link[end])));
  const inner = links.filter(([from, to]) => from !== to && ends?.has(from) && starts?.has(to));
  return inner.length < links.length ? circles(inner) : [...new Set(links.map((link) => link.join(" → ")))];
}

test("imports go only downward", () => {
  expect(imports.length).toBeGreaterThan(sources.length);
  expect(imports.filter(([from, to]) => layerOf(to) > layerOf(from))).toEqual([]);
});

test("no two folders import each other, even by way of others", () => {
  expect(
    circles([
      ["a", "b"],
      ["b", "a"],
      ["b", "c"],
    ]),
  ).toEqual(["a → b", "b → a"]);
  expect(circles(imports.map(([from, to]) => [posix.dirname(from), posix.dirname(to)]))).toEqual([]);
});

test("only app touches the window", () => {
  const WINDOW =
    /(?<![.\w])(window|document|location|history|navigator|localStorage)\.\w|\b(matchMedia|requestAnimationFrame|addEventListener)\(|"@?preact/;
  const layers = sources.filter(({ text }) => WINDOW.test(text)).map(({ file }) => LAYERS[layerOf(file)]);
  expect([...new Set(layers)]).toEqual(["app"]);
});
