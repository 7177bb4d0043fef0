/** What leaves the page as a link or a file, and how it comes back. */
import { readFileSync } from "node:fs";
import { Graph, init, Oracle } from "planted-coloring";
import { beforeAll, expect, test } from "vitest";
import { singleFile } from "../../scripts/support/paths.ts";
import { accept, accountOf, choose, NUMBERED_ROWS, offer } from "./support/graph-file.ts";
import { bakedIn, edgesOf, useSavedFiles } from "./support/saved.ts";
import {
  download,
  go,
  headline,
  IDLE,
  press,
  queried,
  reading,
  SMALL,
  save,
  settingsIn,
  settled,
  useChromium,
} from "./support/visit.ts";

const { visit, blank } = useChromium();
const openSaved = useSavedFiles(blank);
const HOSTILE = ["</script><img src=x onerror=alert(1)>", "=1+1", "a&b<c>"];

beforeAll(init);

test("the link, the pictures, the graph and the report are those of the run on show", async () => {
  const page = await visit(`${SMALL}&scene=recover&seed=4&u=8&step=1`, { permissions: ["clipboard-read"] });
  const shown = await reading(page);
  for (const button of ["Share", "Copy the link"]) await press(page, button);
  await page.getByText("Link copied.").waitFor();
  const link = new URL(await page.evaluate(() => navigator.clipboard.readText()));

  const png = (await download(page, "Picture as PNG")).bytes;
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
    "PNG",
    2688,
    1512,
  ]);
  expect((await download(page, "Picture as SVG")).bytes.toString()).toContain(`>${await headline(page)}<`);

  const graph = Graph.generate({ n: 120, d: 80, k: 3, seed: 4 });
  for (const button of ["Graph as DIMACS", "Graph as edge list"])
    expect(edgesOf(Graph.parse((await download(page, button)).bytes))).toEqual(edgesOf(graph));
  const oracle = Oracle.build(graph, { k: 3, seed: 4 });
  const report = (await download(page, "Report as JSON")).bytes;
  expect(JSON.parse(report.toString())).toMatchObject({
    seed: 4,
    parameters: { walks: oracle.parameters.walks },
    probes: { build: oracle.probes.neighbor },
    verdict: oracle.check().verdict,
  });
  await press(page, "Close");

  await go(page, IDLE);
  await go(page, link.hash);
  expect(await reading(page)).toEqual(shown);
  await go(page, IDLE);
  await choose(page, "report.json", report);
  expect(await reading(page)).toEqual(shown);
});

test("only the graph travels, with its names as text, and only from a scene that shows it", async () => {
  const name = (vertex: number): string => `"${HOSTILE[vertex] ?? `tree ${vertex}`}"`;
  const rows = edgesOf(Graph.generate({ n: 120, d: 80, k: 3, seed: 2 })).map(
    (ends, row) => `${ends.map(name)},secret${row}@example.org`,
  );
  const page = await visit(IDLE);
  await offer(page, "<img src=x onerror=alert(1)>.csv", ["source,target,email", ...rows].join("\n"));
  await accept(page);
  await page.getByLabel("One figure").selectOption("recover");
  await page.getByLabel("Ask about").fill("a&b<c>");
  await page.keyboard.press("Enter");
  await expect.poll(async () => (await queried(page)).name).toBe("a&b<c>");
  const shown = await reading(page);

  await press(page, "Share");
  expect(await page.textContent("dialog[open]")).toContain("its edges, and nothing else of your file");
  expect(await page.inputValue("[aria-label=Link]")).not.toMatch(/file|digest/);
  expect((await download(page, "Picture as SVG")).bytes.toString()).not.toContain("a&b<c>");
  expect((await download(page, "Coloring as CSV")).bytes.toString()).toMatch(/^"?'=1\+1/m);
  expect((await download(page, "Report as JSON")).bytes.toString()).not.toMatch(/secret|email|tree \d/);
  const [whole, slide] = [
    await download(page, "Save the whole page"),
    await download(page, "Save the slide file"),
  ];
  for (const { graph, ...rest } of [whole.bytes, slide.bytes].map(bakedIn))
    expect(atob(graph?.base64 ?? "") + graph?.name + JSON.stringify(rest)).not.toMatch(/secret|email|csv/);

  const copy = await openSaved("trees.html", whole.bytes);
  expect(await reading(copy)).toEqual(shown);
  for (const each of [page, copy]) expect(await each.locator("img").count()).toBe(0);

  await press(copy, "Contents");
  await copy.click(".contents [href$='=map']");
  expect(JSON.stringify(bakedIn((await save(copy, "Save the whole page")).bytes))).not.toContain("graph");
});

test("a report waits for its own file, and then restores its step and its columns", async () => {
  const page = await visit(IDLE);
  await offer(page, "trees.csv", NUMBERED_ROWS);
  await press(page, "Read columns 2 and 3");
  await accept(page);
  for (const button of ["Reset", "Step", "Step"]) await press(page, button);
  const shown = await reading(page);
  const report = (await save(page, "Report as JSON")).bytes;

  await page.reload();
  expect(await page.textContent(".refusal")).toContain("“trees.csv”");
  await go(page, IDLE);
  await choose(page, "other.txt", "a b\nb c\n");
  await choose(page, "report.json", report);
  expect(await page.textContent(".refusal")).toContain("“trees.csv”");
  await offer(page, "trees.csv", "a b\nb c\nc a\n");
  expect(await page.textContent(".file-doubt")).toContain("made for another file");
  await page.keyboard.press("Escape");

  await choose(page, "renamed.csv", NUMBERED_ROWS);
  expect(await reading(page)).toEqual(shown);
  expect(settingsIn(page)).toMatchObject({ step: "2", columns: "2,3" });
});

test("a saved page and reports of version 1 open whole", async () => {
  // As the first release wrote them: the page holds the upload, here in Windows-1252.
  const upload = Buffer.from(NUMBERED_ROWS.replaceAll("ash", "Zoë"), "latin1");
  const table = { columns: [2, 3] };
  const graph = { name: "trees.csv", base64: upload.toString("base64"), table };
  const baked = JSON.stringify({ version: 1, settings: "scene=recover&graph=file&k=3&seed=4&u=0", graph });
  const html = readFileSync(singleFile, "utf8").replace('id="baked">', `id="baked">${baked}`);
  const page = await openSaved("old.html", html);
  expect(await accountOf(page)).toContain("Vertices4Edges5");
  const shown = await reading(page);
  expect((await queried(page)).name).toBe("Zoë");

  const report = (settings: object, source?: object): string =>
    JSON.stringify({ format: "planted-coloring-report", version: 1, settings, graph: { source } });
  const ring = { n: 240, d: 90, k: 4, seed: 9, host: "ring", rewiring: 0.5, classWeights: [1, 1, 2, 2] };
  await choose(page, "report.json", report({ scene: "plant", ...ring, step: 2 }));
  expect(await page.textContent(".figure")).toContain("2,935 of 10,800 edges");
  await page.reload();
  await settled(page);
  expect(await page.textContent(".figure")).toContain("2,935 of 10,800 edges");

  const own = report({ scene: "recover", graph: "file", seed: 4, u: 0 }, { name: "trees.csv", table });
  await choose(page, "report.json", own);
  expect(await reading(page)).toEqual(shown);
});
