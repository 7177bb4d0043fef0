/** What the speaker's window shows. It copies a slide's notes without our styles, so they carry their own. */

function clock(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}

/** Heads each slide's notes with its place in the lecture, from `data-timing`. Returns the seconds in all. */
export function writeSchedule(): number {
  let elapsed = 0;
  for (const slide of document.querySelectorAll<HTMLElement>("section[data-timing]")) {
    const start = elapsed;
    elapsed += Number(slide.dataset.timing);
    const textContent = `${clock(start)} to ${clock(elapsed)}`;
    slide.querySelector(".notes")?.prepend(Object.assign(document.createElement("b"), { textContent }));
  }
  return elapsed;
}

/** As reveal.js lays that window out, its clocks leave the notes only a few lines. */
const MORE_ROOM = `
  #speaker-controls .speaker-controls-time { margin: 0; padding: 0 16px 4px; font-size: 0.7em }
  #speaker-controls .speaker-controls-notes { padding-block: 4px; font-size: 0.85em }
  .speaker-controls-notes .label { display: none }
  .speaker-controls-notes p { margin: 0.3em 0; line-height: 1.3 }
  .speaker-controls-notes .later { color: #767676 }`;

/** Hides the notes that are said, and greys those of the clicks to come, so that the current one is at the top. */
export function followClicks(slide: HTMLElement): void {
  const clicks = slide.querySelectorAll(".fragment.visible").length;
  let click = 0;
  for (const note of slide.querySelectorAll<HTMLElement>(".notes > p")) {
    if (note.textContent.startsWith("Click.")) click++;
    note.hidden = click < clicks;
    note.classList.toggle("later", click > clicks);
  }
  const style = slide.querySelector(".notes > style") ?? document.createElement("style");
  style.textContent = MORE_ROOM;
  slide.querySelector(".notes")?.append(style);
}
