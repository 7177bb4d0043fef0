import { copyFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { distDir, root, singleFile, siteDir, wwwDir } from "../support/paths.ts";
import { announce, Failure } from "../support/report.ts";
import { rustNotices } from "./notices.ts";
import { previewFile, previewTags } from "./preview.ts";
import { append, buildSingleFile } from "./single-file.ts";
import { copiesOfWasm } from "./wasm-bytes.ts";

const MAX_BYTES = 1_500_000;

const LECTURE = "lecture/index.html";
const LINK_TO_LECTURE = `<link id="lecture" rel="help" href="${LECTURE}" />`;

function check(html: string): void {
  if (copiesOfWasm(html) > 1) {
    throw new Failure("the page holds the wasm binary twice: only the engine may import the library's code");
  }
  const bytes = Buffer.byteLength(html);
  if (bytes > MAX_BYTES) throw new Failure(`the page has ${bytes} bytes; the limit is ${MAX_BYTES}`);
}

function write(path: string, text: string): void {
  mkdirSync(join(path, ".."), { recursive: true });
  writeFileSync(path, text);
  console.error(`    ${relative(root, path)}  ${Math.ceil(Buffer.byteLength(text) / 1000)} kB`);
}

/** Writes the single file, and the site: that file with a link to the sample lecture, the lecture, and a preview. */
export async function buildPage(): Promise<void> {
  announce("Building the page");
  const { html, notices } = await buildSingleFile(wwwDir, rustNotices());
  check(html);

  rmSync(siteDir, { recursive: true, force: true });
  write(singleFile, html);
  write(join(distDir, "THIRD-PARTY.txt"), notices);
  write(join(siteDir, "index.html"), append(html, "head", LINK_TO_LECTURE + previewTags(html, ".")));
  const lecture = (await buildSingleFile(join(wwwDir, "lecture"))).html;
  write(join(siteDir, LECTURE), append(lecture, "head", previewTags(lecture, "..")));
  copyFileSync(previewFile, join(siteDir, basename(previewFile)));
}
