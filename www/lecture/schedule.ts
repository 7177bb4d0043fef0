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
