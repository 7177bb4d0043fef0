/** The page as index.html has it. It must be imported before anything else changes the document. */
export const pristine = document.documentElement.cloneNode(true) as HTMLElement;

// A saved copy may be opened where no script runs, and has no lecture beside it.
pristine.dataset.state = "error";
pristine.querySelector("link#lecture")?.remove();
