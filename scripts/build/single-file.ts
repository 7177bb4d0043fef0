import { join } from "node:path";
import type { InlineConfig } from "vite";
import { root } from "../support/paths.ts";
import { Failure } from "../support/report.ts";
import { bundle, contents, LICENSE_REPORT, type Output } from "../vite/bundle.ts";
import { escapeScript, escapeStyle } from "../vite/escape.ts";
import { formatNotices, type Notice } from "./notices.ts";

export function append(html: string, parent: "head" | "body", element: string): string {
  // Inlined scripts, all in the body, may hold either closing tag as text.
  const at = parent === "head" ? html.indexOf("</head>") : html.lastIndexOf("</body>");
  if (at < 0) throw new Failure(`the page needs a closing </${parent}> tag`);
  return `${html.slice(0, at)}${element}\n${html.slice(at)}`;
}

function inline(html: string, file: Output): string {
  const tags = html.match(/<script [^>]*><\/script>|<link [^>]*>/g);
  const reference = tags?.find((tag) => tag.includes(`${file.fileName}"`));
  if (reference && file.type === "chunk") {
    return append(
      html.replace(reference, ""),
      "body",
      `<script type="module">${escapeScript(file.code)}</script>`,
    );
  }
  if (reference && file.fileName.endsWith(".css")) {
    return append(html.replace(reference, ""), "head", `<style>${escapeStyle(contents(file))}</style>`);
  }
  throw new Failure(`${file.fileName} cannot be inlined; refer to it by a data: URL`);
}

/** Builds the index.html of a folder into one file that loads nothing else, licenses included. */
export async function buildSingleFile(folder: string, otherNotices: Notice[] = []) {
  const config: InlineConfig = {
    root: folder,
    configFile: join(root, "vite.config.ts"),
    build: { rolldownOptions: { output: { codeSplitting: false } } },
  };
  const files = await bundle(config);
  const page = files.find(({ fileName }) => fileName === "index.html");
  if (!page) throw new Failure(`${folder} has no index.html`);
  const reports = files.filter(({ fileName }) => fileName.endsWith(LICENSE_REPORT));
  const assets = files.filter((file) => file !== page && !reports.includes(file));

  const bundled = reports.flatMap((report): Notice[] => JSON.parse(contents(report)));
  const notices = formatNotices([...bundled, ...otherNotices]);
  const licenses = `<script type="text/plain" id="licenses">\n${escapeScript(notices)}</script>`;
  return { html: append(assets.reduce(inline, contents(page)), "body", licenses), notices };
}
