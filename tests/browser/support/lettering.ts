/** Finds every piece of text on show, written by the page or drawn on its canvas, and what is wrong with it. */
import type { Page } from "playwright-core";

/** In CSS pixels of the window. */
interface Edges {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Piece extends Edges {
  text: string;
  size: number;
  /** Beyond this it cannot be seen, even by scrolling. */
  within: Edges;
}

declare global {
  /** What the figure's canvas shows, in its own pixels. */
  var drawnPieces: Piece[];
}

/** Runs in the page, before its scripts. */
function recordCanvas(): void {
  const pen = CanvasRenderingContext2D.prototype;
  const { clearRect, clip, fillText, rect, restore } = pen;
  const clips: Edges[] = [];
  let lastRect: Edges;
  const placed = (context: CanvasRenderingContext2D, x: number, y: number, x2: number, y2: number): Edges => {
    const { a, d, e, f } = context.getTransform();
    return { left: a * x + e, top: d * y + f, right: a * x2 + e, bottom: d * y2 + f };
  };
  globalThis.drawnPieces = [];
  pen.clearRect = function (...box) {
    if (this.canvas.isConnected) drawnPieces = [];
    clearRect.apply(this, box);
  };
  pen.rect = function (x, y, width, height) {
    lastRect = placed(this, x, y, x + width, y + height);
    rect.call(this, x, y, width, height);
  };
  pen.clip = function () {
    clips.push(lastRect);
    Reflect.apply(clip, this, []);
  };
  pen.restore = function () {
    clips.pop();
    restore.call(this);
  };
  pen.fillText = function (text, x, y) {
    fillText.call(this, text, x, y);
    if (!this.canvas.isConnected || this.globalAlpha < 0.2 || text.trim() === "") return;
    const ink = this.measureText(text);
    const [left, right] = [x - ink.actualBoundingBoxLeft, x + ink.actualBoundingBoxRight];
    drawnPieces.push({
      ...placed(this, left, y - ink.actualBoundingBoxAscent, right, y + ink.actualBoundingBoxDescent),
      text,
      size: this.getTransform().a * Number(/([\d.]+)px/.exec(this.font)?.[1]),
      within: clips.at(-1) ?? { left: 0, top: 0, right: this.canvas.width, bottom: this.canvas.height },
    });
  };
}

/** Runs in the page. */
function drawnIn(canvas: HTMLCanvasElement): Piece[] {
  const box = canvas.getBoundingClientRect();
  const scale = box.width / canvas.width;
  const placed = ({ left, top, right, bottom }: Edges): Edges => ({
    left: box.left + scale * left,
    top: box.top + scale * top,
    right: box.left + scale * right,
    bottom: box.top + scale * bottom,
  });
  return drawnPieces.map((piece) => ({
    ...piece,
    ...placed(piece),
    size: scale * piece.size,
    within: placed(piece.within),
  }));
}

/** Runs in the page. A formula is one piece, and so is each line of other text. */
function writtenIn(root: Element): Piece[] {
  const pieces: Piece[] = [];
  const visit = (element: Element, outer: Edges): void => {
    const style = getComputedStyle(element);
    const isForTheEar = style.clipPath !== "none" || element.matches(".katex-mathml");
    if (style.display === "none" || (style.opacity === "0" && element !== root) || isForTheEar) return;
    // A bar that stays on screen covers what scrolls beneath it.
    if (style.position === "sticky" && element !== root) return;
    const own = element.getBoundingClientRect();
    // What has scrolled out of sight lies under other things, but is neither lost nor in their way.
    const scrolls = style.overflowY === "auto" && element.scrollHeight > element.clientHeight;
    const within = /hidden|clip/.test(style.overflowY)
      ? { left: own.left, top: own.top, right: own.right, bottom: own.bottom }
      : style.overflowX === "auto"
        ? { ...outer, right: Math.max(outer.right, own.left + element.scrollWidth) }
        : outer;
    const size = Number.parseFloat(style.fontSize);
    const add = (text: string, { left, top, right, bottom }: Edges): void => {
      // A line's box is taller than its letters.
      if (right > left)
        pieces.push({ text, size, within, left, right, top: top + size / 4, bottom: bottom - size / 4 });
    };
    const first = pieces.length;
    if (element.matches(".katex-html > .base")) {
      add(element.textContent, own);
      return;
    }
    const isFolded = element.matches("details:not([open])");
    for (const child of isFolded ? element.querySelectorAll(":scope > summary") : element.childNodes) {
      if (child instanceof Element) visit(child, within);
      else if (child instanceof Text && child.data.trim() !== "" && style.visibility === "visible") {
        const range = new Range();
        range.selectNode(child);
        for (const line of range.getClientRects()) add(child.data, line);
      }
    }
    if (!scrolls) return;
    pieces.push(...pieces.splice(first).filter(({ top, bottom }) => top >= own.top && bottom <= own.bottom));
  };
  const page = document.documentElement;
  const bottom = page.matches(".embed") ? innerHeight : page.scrollHeight - scrollY;
  visit(root, { left: 0, top: -scrollY, right: innerWidth, bottom });
  return pieces;
}

/** Must be called before `page` is loaded. */
export async function watchLettering(page: Page): Promise<void> {
  await page.addInitScript(recordCanvas);
}

/** The text inside the element that `selector` names, even if that has faded out. */
export async function lettering(page: Page, selector = "#app"): Promise<Piece[]> {
  const found = `document.querySelector(${JSON.stringify(selector)})`;
  return page.evaluate(
    `[...(${writtenIn})(${found}), ...[...${found}.querySelectorAll("canvas")].flatMap(${drawnIn})]`,
  );
}

/** Letters may touch by this much, in pixels. */
const SLACK = 1;

function overlap(a: Edges, b: Edges): boolean {
  const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  return Math.min(across, Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top)) > SLACK;
}

function isCutOff({ left, top, right, bottom, within }: Piece): boolean {
  return Math.max(within.left - left, within.top - top, right - within.right, bottom - within.bottom) > SLACK;
}

export function misprints(pieces: Piece[]): string[] {
  return pieces.flatMap((piece, index) => [
    ...(isCutOff(piece) ? [`“${piece.text}” is cut off`] : []),
    ...pieces
      .slice(0, index)
      .filter((other) => overlap(piece, other))
      .map((other) => `“${piece.text}” overlaps “${other.text}”`),
  ]);
}
