/** The card that chats and social sites show for a link to the site. */
import { basename, join } from "node:path";
import { wwwDir } from "../support/paths.ts";
import { Failure } from "../support/report.ts";

export const previewFile = join(wwwDir, "preview.png");

/** Most sites take only a full address, and only the publisher knows it. */
function imageAddress(toSite: string): string {
  const site = process.env.SITE_URL;
  if (!site) return `${toSite}/${basename(previewFile)}`;
  if (!/^https?:/.test(site) || !URL.canParse(site))
    throw new Failure(`SITE_URL must be an address that begins with https://, but is "${site}"`);
  return new URL(basename(previewFile), site.replace(/\/?$/, "/")).href;
}

/** Open Graph tags for the page `html`, from which the path `toSite` leads to the site's root. */
export function previewTags(html: string, toSite: string): string {
  const properties = {
    "og:type": "website",
    "og:title": /<title>(.*?)<\/title>/.exec(html)?.[1],
    "og:description": /<meta name="description" content="(.*?)"/.exec(html)?.[1],
    "og:image": imageAddress(toSite),
    "og:image:alt": "A peacock in three colors, beside the words: A picture hidden in a graph",
    "twitter:card": "summary_large_image",
  };
  return Object.entries(properties)
    .map(([property, content]) => `\n<meta property="${property}" content="${content}" />`)
    .join("");
}
